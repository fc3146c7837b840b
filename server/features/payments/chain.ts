import type { Reference } from '../../../contract/fields';
import type { ChainStep } from '../../../contract/payments';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';
import { toCents } from '../../platform/money';
import { findDelegatesToday } from '../delegations';
import { type Chart, headsAbove, loadChart, type Unit } from '../departments';
import type { PaymentRow } from './tables';

export interface Organisation {
  chart: Chart;
  delegates: ReadonlyMap<number, Reference[]>;
}

/** As much of a request as decides its chain. */
export interface Claim extends Pick<PaymentRow, 'requesterId' | 'amount' | 'approvedBy' | 'approvedDepartments'> {
  requesterDepartmentId: number | null;
}

export async function loadOrganisation(db: Db): Promise<Organisation> {
  return { chart: await loadChart(db), delegates: await findDelegatesToday(db) };
}

function covers({ parentId, approvalLimit }: Unit, amount: string): boolean {
  return parentId === null || (approvalLimit !== null && toCents(approvalLimit) >= toCents(amount));
}

/**
 * Who has to approve, from the requester's department upward. It is worked out afresh whenever it is needed and never
 * stored, so a request can't be left waiting for somebody who has gone.
 */
export function chainFor({ chart, delegates }: Organisation, claim: Claim): ChainStep[] {
  const steps: ChainStep[] = [];
  for (const unit of headsAbove(chart, claim.requesterId, claim.requesterDepartmentId)) {
    const { head } = unit;
    const step: ChainStep = {
      approver: head,
      department: { id: unit.id, name: unit.name },
      delegates: (delegates.get(head.id) ?? []).filter(({ id }) => id !== claim.requesterId),
      state: claim.approvedBy.includes(head.id) || claim.approvedDepartments.includes(unit.id) ? 'approved' : 'ahead',
    };
    // The head of several departments on the way approves once, for the highest.
    const earlier = steps.findIndex(({ approver }) => approver?.id === head.id);
    if (earlier >= 0) steps.splice(earlier, 1);
    steps.push(step);
    if (covers(unit, claim.amount)) return steps;
  }
  return [...steps, { approver: null, department: null, delegates: [], state: 'ahead' }];
}

/** If a change of limits has left no step open, the last approver closes the chain by approving again. */
export function currentStep(chain: ChainStep[]): ChainStep {
  return chain.find(({ state }) => state !== 'approved') ?? only(chain.slice(-1));
}
