import { eq, sql } from 'drizzle-orm';
import type { RouteStep } from '../../../contract/approvals';
import type { ControlException, RoundOutcome, StepAction } from '../../../contract/choices';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';
import { people } from '../people';
import { advance, caseOf, findLeavers, rerouteAndAdvance } from './advance';
import { type Case, exceptionsIn, isPending, namedSteps, newStep } from './chain';
import { waitsFor } from './conditions';
import { findCurrentDeciders } from './deciders';
import { notify } from './notices';
import { notYourTurn } from './refusals';
import { typeNamed } from './registry';
import { reroute } from './reroute';
import { readRoute } from './route-settings';
import { currentStepOf, lockOpenRound, lockOrganisation, type OpenRound } from './store';
import { type RecordKey, rounds, type Step } from './tables';
import { addToTimeline, notifyOutcome } from './timeline';

interface Submission extends RecordKey {
  requesterId: number;
  amount: string;
  submitted: object;
  exceptions?: readonly ControlException[];
}

const outcomes = { return: 'returned', refuse: 'refused', withdraw: 'withdrawn' } as const;

export async function findRequester(db: Db, id: number): Promise<Case['requester']> {
  const { departmentId, movedById } = people;
  return only(await db.select({ id: people.id, departmentId, movedById }).from(people).where(eq(people.id, id)));
}

/** The steps of a request that is submitted now. */
export async function planSteps(db: Db, request: Case, route?: RouteStep[]): Promise<Step[]> {
  const named = namedSteps(request, route ?? (await readRoute(db, request.routing)).steps);
  return reroute(request, named, await findLeavers(db, named));
}

/** The record is locked, and its type has checked that it may be submitted. */
export async function openRound(context: Context, submission: Submission, comment?: string | null): Promise<void> {
  const { db } = context;
  await lockOrganisation(db, 'shared');
  const requester = await findRequester(db, submission.requesterId);
  const request = await caseOf(db, { ...submission, requester });
  const exceptions = [...(submission.exceptions ?? []), ...exceptionsIn(request)];
  const round = only(
    await db
      .insert(rounds)
      .values({ ...submission, exceptions })
      .returning(),
  );
  await addToTimeline(context, round, { action: 'submit', comment });
  await advance(context, { ...round, requester, steps: [] }, await planSteps(db, request));
}

async function close(context: Context, round: OpenRound, outcome: RoundOutcome): Promise<void> {
  await context.db.update(rounds).set({ outcome }).where(eq(rounds.id, round.id));
  if (outcome !== 'withdrawn') await notifyOutcome(context, round, outcome);
}

/** Asks those who handle the type for what is left to do once a request is approved, such as paying it. */
export async function notifyHandlers(context: Context, key: RecordKey, requesterId: number): Promise<void> {
  const { db } = context;
  const step = newStep({ action: 'handle', state: 'current', permission: typeNamed(key.type).handlingPermission });
  const round = { type: key.type, requester: await findRequester(db, requesterId), steps: [step] };
  await notify(context, key, 'waiting', only(await findCurrentDeciders(db, [round])));
}

export async function mayDecide({ db, actor }: Context, { type, recordId }: RecordKey): Promise<boolean> {
  const { rows } = await db.execute<{ may: boolean }>(sql`select ${waitsFor(actor, type, recordId)} as may`);
  return only(rows).may;
}

export type RoundAction = StepAction | keyof typeof outcomes;

/** Takes the open step, or for `withdraw` ends the round without it. True if the round goes on. The record is locked. */
export async function decide(
  context: Context,
  key: RecordKey,
  action: RoundAction,
  comment?: string | null,
): Promise<boolean> {
  const { db, actor } = context;
  const round = await lockOpenRound(db, key);
  const step = round && currentStepOf(round);
  const isDecision = action !== 'withdraw';
  // The step may have changed hands since the type read its record.
  if (!round || !step || (isDecision && !(await mayDecide(context, key)))) throw notYourTurn();

  const onBehalfOfId = isDecision && step.approverId !== actor.id ? step.approverId : null;
  await addToTimeline(context, key, { action, onBehalfOfId, comment });
  const decided = isDecision ? { ...step, decidedById: actor.id, decidedAt: new Date() } : step;

  const isYes = action === 'handle' || action === 'approve';
  const steps = round.steps.with(round.steps.indexOf(step), isYes ? { ...decided, state: 'approved' } : decided);
  const left = isYes ? steps : steps.map((other): Step => (isPending(other) ? { ...other, state: 'closed' } : other));
  if (await rerouteAndAdvance(context, round, left)) return true;
  await close(context, round, isYes ? 'approved' : outcomes[action]);
  return false;
}
