import type { Approval, ChainStep, RouteStep } from '../../../contract/approvals';
import type { ApprovalTypeName, Intervention } from '../../../contract/choices';
import type { Reference } from '../../../contract/fields';
import type { Actor, Context } from '../../platform/access/actor';
import { allowedActions } from '../../platform/access/scope';
import type { Db } from '../../platform/database/open';
import { foundBy } from '../../platform/database/sql';
import { people } from '../people';
import { listAllRoles } from '../roles';
import { caseOf } from './advance';
import { isPending } from './chain';
import { findDeciders, type StepInRound } from './deciders';
import { findRequester, planSteps } from './rounds';
import { currentStepOf, findOpenRound, type OpenRound } from './store';
import type { RecordKey } from './tables';
import { listTimeline } from './timeline';

interface Example {
  type: ApprovalTypeName;
  requesterId: number;
  amount: string;
}

/** Also gives those who may take the open step. */
async function presentChain(db: Db, round: StepInRound['round']): Promise<{ chain: ChainStep[]; deciders: Actor[] }> {
  const asked = round.steps.filter((step) => step.state === 'current' || step.approverId);
  const deciders = await findDeciders(
    db,
    asked.map((step) => ({ step, round: isPending(step) ? round : { ...round, steps: [] } })),
  );
  const personIds = round.steps.flatMap(({ approverId, decidedById }) => [approverId ?? [], decidedById ?? []].flat());
  const named = await db.select({ id: people.id, name: people.name }).from(people).where(foundBy(people.id, personIds));
  const roles = round.steps.some(({ roleId }) => roleId) ? await listAllRoles(db) : [];
  const personWith = (personId: number | null): Reference | null => named.find(({ id }) => id === personId) ?? null;

  const chain = round.steps
    .filter(({ action }) => action === 'approve')
    .map(
      (step): ChainStep => ({
        id: step.id ?? null,
        approver: personWith(step.approverId),
        role: roles.find(({ id }) => id === step.roleId) ?? null,
        department: step.departmentId === null ? null : { id: step.departmentId, name: step.departmentName ?? '' },
        delegates: (deciders[asked.indexOf(step)] ?? []).filter(({ id }) => step.approverId && id !== step.approverId),
        state: step.state === 'closed' ? 'ahead' : step.state,
        decidedBy: personWith(step.decidedById),
        decidedAt: step.decidedAt?.toISOString() ?? null,
      }),
    );
  return { chain, deciders: deciders[asked.findIndex(({ state }) => state === 'current')] ?? [] };
}

/** Who would approve, if it were submitted now. */
export async function previewChain(db: Db, example: Example, route?: RouteStep[]): Promise<ChainStep[]> {
  const round = { ...example, requester: await findRequester(db, example.requesterId) };
  const steps = await planSteps(db, await caseOf(db, round), route);
  return (await presentChain(db, { ...round, steps })).chain;
}

export function interventionsOn(actor: Actor, round: OpenRound, isDecider: boolean): Intervention[] {
  const isRequester = round.requesterId === actor.id;
  return allowedActions({
    addApprover: isDecider && currentStepOf(round)?.action === 'approve',
    copy: isDecider,
    nudge: isRequester,
    reassign: !isRequester && 'approvals.reassign' in actor.grants,
  });
}

/** The actor may read the record. `nextAmount` is null unless it can be submitted. */
export async function presentApproval(
  { db, actor }: Context,
  request: RecordKey & { requesterId: number; nextAmount: string | null },
): Promise<Approval> {
  const { nextAmount: amount } = request;
  const timeline = await listTimeline(db, request);
  const round = amount === null ? await findOpenRound(db, request) : undefined;
  if (!round) {
    const chain = amount === null ? [] : await previewChain(db, { ...request, amount });
    return { chain, timeline, waitsForNobody: false, interventions: [] };
  }
  const { chain, deciders } = await presentChain(db, round);
  const isDecider = deciders.some(({ id }) => id === actor.id);
  return {
    chain,
    timeline,
    waitsForNobody: deciders.length === 0,
    interventions: interventionsOn(actor, round, isDecider),
  };
}
