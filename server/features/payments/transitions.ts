import type { PaymentStatus, PaymentTransition } from '../../../contract/choices';
import type { RoundAction } from '../approvals';
import type { Charge } from '../projects';

/**
 * `decider` may take the open step of its round, and `holder` is whoever it waits for in its status. None but
 * `requester` is ever the requester.
 */
export type Party = 'requester' | 'finance' | 'decider' | 'holder';

interface Transition {
  from: readonly PaymentStatus[];
  by: Party;
  to: PaymentStatus;
  needs?: 'reason' | 'reference';
}

/** Every way in which a request can change its status. `approve` stays in `approval` until the chain is through. */
export const transitions: Record<PaymentTransition, Transition> = {
  submit: { from: ['draft', 'returned'], by: 'requester', to: 'review' },
  handle: { from: ['review'], by: 'decider', to: 'approval' },
  approve: { from: ['approval'], by: 'decider', to: 'approved' },
  return: { from: ['review', 'approval', 'failed'], by: 'holder', to: 'returned', needs: 'reason' },
  refuse: { from: ['review', 'approval'], by: 'holder', to: 'refused', needs: 'reason' },
  withdraw: { from: ['review', 'approval', 'returned'], by: 'requester', to: 'withdrawn' },
  pay: { from: ['approved'], by: 'finance', to: 'paid', needs: 'reference' },
  fail: { from: ['approved', 'paid'], by: 'finance', to: 'failed', needs: 'reason' },
  repay: { from: ['failed'], by: 'finance', to: 'approved' },
  cancel: { from: ['approved', 'failed', 'returned'], by: 'finance', to: 'cancelled', needs: 'reason' },
};

/** Whom a request waits for in each status, and how it is charged to its budget line. */
const statuses: Record<PaymentStatus, { holder?: Exclude<Party, 'holder'>; charge: Charge }> = {
  draft: { charge: 'none' },
  review: { holder: 'decider', charge: 'committed' },
  approval: { holder: 'decider', charge: 'committed' },
  approved: { holder: 'finance', charge: 'committed' },
  paid: { charge: 'paid' },
  failed: { holder: 'finance', charge: 'committed' },
  returned: { holder: 'requester', charge: 'none' },
  refused: { charge: 'none' },
  withdrawn: { charge: 'none' },
  cancelled: { charge: 'none' },
};

export function holderOf(status: PaymentStatus): Party | undefined {
  return statuses[status].holder;
}

/** While a round is open, it takes every action that is allowed. */
export function isInRound(status: PaymentStatus, action: PaymentTransition): action is RoundAction {
  return holderOf(status) === 'decider' && transitions[action].from.includes(status);
}

export function chargeOf(status: PaymentStatus): Charge {
  return statuses[status].charge;
}

/** What can be submitted can be edited, and nothing else. */
export function isEditable(status: PaymentStatus): boolean {
  return transitions.submit.from.includes(status);
}
