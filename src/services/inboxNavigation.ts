import type { WaitingStep } from '@contract/approvals';
import type { ApprovalTypeName } from '@contract/choices';
import { history } from '@umijs/max';
import { api } from './api';

/** Where a request stood in the inbox when it was opened. It travels in the history's state. */
export interface InboxPlace {
  type?: ApprovalTypeName;
  /** From 1. */
  position: number;
}

async function stepAt({ type, position }: InboxPlace): Promise<WaitingStep | undefined> {
  return (await api('GET /inbox', { query: { type, page: position, pageSize: 1 } })).items[0];
}

/** The decided step has left the inbox, so the next one has its place. After the last come any that were skipped. */
async function findNext(place: InboxPlace): Promise<{ link: string; inbox: InboxPlace } | undefined> {
  const step = await stepAt(place);
  if (step) return { link: step.link, inbox: place };
  return place.position > 1 ? findNext({ ...place, position: 1 }) : undefined;
}

/** After a decision on a request that was opened from the inbox, opens the next one, or else the inbox. */
export async function openNextInInbox(): Promise<void> {
  const { key, state } = history.location;
  const place = (state as { inbox?: InboxPlace } | null)?.inbox;
  if (!place) return;
  // The decision stands whatever happens here, and the inbox shows its own failure to load.
  const next = await findNext(place).catch(() => undefined);
  if (history.location.key !== key) return;
  if (next) history.replace(next.link, { inbox: next.inbox });
  else history.replace(place.type ? `/inbox?type=${place.type}` : '/inbox');
}
