import isEqual from 'fast-deep-equal';
import { type FunctionComponent, memo } from 'react';

/** `memo` that compares the `row` prop by value, and keeps a component's type parameters. */
export function memoRow<Component extends (props: never) => unknown>(component: Component): Component {
  return memo(component as unknown as FunctionComponent<Record<string, unknown>>, (before, after) =>
    Object.keys(after).every((prop) => (prop === 'row' ? isEqual : Object.is)(before[prop], after[prop])),
  ) as unknown as Component;
}
