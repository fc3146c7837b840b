import type { Me } from '@contract/auth';
import { useModel } from '@umijs/max';

/** The signed-in person. Pages inside the layout render only when there is one. */
export function useMe(): Me {
  const { initialState } = useModel('@@initialState');
  if (!initialState?.me) throw new Error('useMe was called outside the signed-in pages');
  return initialState.me;
}
