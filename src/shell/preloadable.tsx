import type { Me } from '@contract/auth';
import { type ComponentType, lazy, type ReactElement, useState } from 'react';

export interface Module<Props = object> {
  default: ComponentType<Props>;
  /** A page may export this, to have its data at hand when the app starts on it. */
  loadData?(me: Me): Promise<unknown> | undefined;
}

export type Preloadable<Props = object> = ComponentType<Props> & { preload(): Promise<Module<Props>> };

/**
 * Like React's `lazy`, but once `preload` has succeeded it renders without suspending, which would show it up to 300 ms
 * late. A failed `preload` isn't remembered.
 */
export function preloadable<Props extends object>(load: () => Promise<Module<Props>>): Preloadable<Props> {
  let loaded: ComponentType<Props> | undefined;
  async function preload(): Promise<Module<Props>> {
    const module = await load();
    loaded = module.default;
    return module;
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
