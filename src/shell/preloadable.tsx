import { type ComponentType, lazy, type ReactElement, useState } from 'react';

export type Preloadable<Props = object> = ComponentType<Props> & { preload(): Promise<unknown> };

/**
 * Like React's `lazy`, but once `preload` has succeeded it renders without suspending, which would show it up to 300 ms
 * late. A failed `preload` isn't remembered.
 */
export function preloadable<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): Preloadable<Props> {
  let loaded: ComponentType<Props> | undefined;
  async function preload(): Promise<{ default: ComponentType<Props> }> {
    loaded = (await load()).default;
    return { default: loaded };
  }
  const suspending = lazy(preload) as ComponentType<Props>;

  // biome-ignore lint/correctness/noComponentHookFactories: like `lazy`, this is called once for each component.
  function Preloaded(props: Props): ReactElement {
    // Changing from one to the other would lose the component's state.
    const [Component] = useState(() => loaded ?? suspending);
    return <Component {...props} />;
  }
  return Object.assign(Preloaded, { preload });
}
