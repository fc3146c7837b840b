import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';

/** Loads a dialog's code when it first opens, so that a list doesn't wait for its forms. */
export function lazyDialog<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const Loaded = lazy(async () => ({ default: await load() }));
  // biome-ignore lint/correctness/noComponentHookFactories: like `lazy`, it is called once, at a module's top level.
  return function LazyDialog(props: Props): ReactElement {
    return (
      <Suspense>
        <Loaded {...props} />
      </Suspense>
    );
  };
}
