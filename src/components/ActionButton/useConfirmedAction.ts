import { useRef } from 'react';
import { useAction } from './useAction';
import { type Confirmation, useConfirmation } from './useConfirmation';

interface ConfirmedAction {
  isRunning: boolean;
  /** Asks first, if there is a question. Does nothing while an earlier call is still asking or running. */
  start(task: () => unknown, confirm: Confirmation | undefined): Promise<void>;
  isLocked(): boolean;
}

export function useConfirmedAction(isDangerous: boolean): ConfirmedAction {
  const ask = useConfirmation(isDangerous);
  const { isRunning, run } = useAction();
  // State would come too late for a second click in the same tick.
  const lock = useRef(false);

  return {
    isRunning,
    isLocked: () => lock.current,
    async start(task, confirm) {
      if (lock.current) return;
      lock.current = true;
      if (!confirm || (await ask(confirm))) await run(task);
      lock.current = false;
    },
  };
}
