import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';

/** A component whose code is fetched when it is first rendered. It shows nothing until then. */
export function onFirstUse<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  const Loaded = lazy(load) as ComponentType<Props>;
  // biome-ignore lint/correctness/noComponentHookFactories: like `lazy`, this is called once, at the top of a module.
  return function OnFirstUse(props: Props): ReactElement {
    return (
      <Suspense>
        <Loaded {...props} />
      </Suspense>
    );
  };
}
