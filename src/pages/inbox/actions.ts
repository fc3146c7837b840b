import type { WaitingStep } from '@contract/approvals';
import type { BulkResult } from '@contract/lists';
import { api } from '@/services/api';

/** The way forward comes first. */
export const actions = ['handle', 'approve', 'return', 'refuse'] as const;

export type Action = (typeof actions)[number];

export function actionsOn({ can, action }: WaitingStep): Action[] {
  return can.map((decision) => (decision === 'approve' ? action : decision));
}

export function needsReason(action: Action): boolean {
  return action === 'return' || action === 'refuse';
}

export function decide(action: Action, items: { id: number; comment?: string }[]): Promise<BulkResult[]> {
  return api('POST /inbox/decisions', { body: { decision: action === 'handle' ? 'approve' : action, items } });
}

export function labelOf({ requester, title }: WaitingStep): string {
  return `${requester.name}, ${title}`;
}
