import type { PaymentTransition } from '@contract/choices';

interface Prompt {
  /** Without one, there is only a comment, which may stay empty. */
  needs?: 'reason' | 'reference';
  isDangerous?: true;
}

/** What each action asks for, in the order in which the actions are offered: the primary action first. */
export const prompts: Record<PaymentTransition, Prompt> = {
  submit: {},
  handle: {},
  approve: {},
  pay: { needs: 'reference' },
  repay: {},
  return: { needs: 'reason' },
  refuse: { needs: 'reason', isDangerous: true },
  fail: { needs: 'reason', isDangerous: true },
  cancel: { needs: 'reason', isDangerous: true },
  withdraw: { isDangerous: true },
};
