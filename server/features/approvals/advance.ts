import { isDeepStrictEqual } from 'node:util';
import { and, eq, or, type SQL, sql } from 'drizzle-orm';
import type { ChangeContext } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { foundBy } from '../../platform/database/sql';
import { announce } from '../../platform/events/notices';
import { loadChart } from '../departments';
import { findActors, people } from '../people';
import { type Case, exceptionsIn, isPending } from './chain';
import { findCurrentDeciders, rolesGranting } from './deciders';
import { notify, stepSettled } from './notices';
import { typeNamed } from './registry';
import { reroute } from './reroute';
import { currentStepOf, findOpenRounds, lockOrganisation, markExceptions, type OpenRound, saveSteps } from './store';
import { rounds, type Step } from './tables';
import { addToTimeline, audienceOf } from './timeline';

export async function findLeavers(db: Db, steps: Step[]): Promise<Set<number>> {
  const named = steps.filter(isPending).flatMap(({ approverId }) => approverId ?? []);
  if (named.length === 0) return new Set();
  const leavers = await db
    .select({ id: people.id })
    .from(people)
    .where(and(foundBy(people.id, new Set(named)), eq(people.active, false)));
  return new Set(leavers.map(({ id }) => id));
}

function isSameTask(a: Step | undefined, b: Step | undefined): boolean {
  return (
    a?.id === b?.id && a?.approverId === b?.approverId && a?.roleId === b?.roleId && a?.permission === b?.permission
  );
}

/** The first pending step is the open one. Its waiting time restarts when its assignee changes. */
function withFirstOpen(steps: Step[], wasOpen: Step | undefined): Step[] {
  const first = steps.find(isPending);
  return steps.map((step): Step => {
    if (step !== first) return isPending(step) ? { ...step, state: 'ahead' } : step;
    return { ...step, state: 'current', ...(!isSameTask(step, wasOpen) && { openedAt: new Date(), remindedAt: null }) };
  });
}

async function notifyReassigners(context: ChangeContext, round: OpenRound): Promise<void> {
  const roleIds = await rolesGranting(context.db, ['approvals.reassign']);
  const ids = (await findActors(context.db, { roleIds })).map(({ id }) => id);
  await notify(context, round, 'stuck', ids);
  await announce(context.db, 'inbox', { personIds: ids });
}

/** Takes back what was asked of people for `round`'s open step, and asks those whom `next` waits for. */
export async function handOver(context: ChangeContext, round: OpenRound, next: OpenRound): Promise<void> {
  const { db } = context;
  if (currentStepOf(round)) await stepSettled.emit(context, round);
  const [before = [], after = []] = await findCurrentDeciders(db, [round, next]);
  await announce(db, ['inbox', round.type], { personIds: [...before, ...after] });
  await notify(context, round, 'waiting', after);

  const isStuck = currentStepOf(next) !== undefined && after.length === 0;
  if (isStuck !== round.isStuck) await db.update(rounds).set({ isStuck }).where(eq(rounds.id, round.id));
  if (isStuck) await notifyReassigners(context, round);
}

/** Saves a round's steps as they are to be, opens the next one, and tells whoever it now waits for. Gives that step. */
export async function advance(context: ChangeContext, round: OpenRound, wanted: Step[]): Promise<Step | undefined> {
  const wasOpen = currentStepOf(round);
  const next = { ...round, steps: withFirstOpen(wanted, wasOpen) };
  const open = currentStepOf(next);
  await saveSteps(context.db, round, next.steps);
  if (!open || !isSameTask(open, wasOpen)) await handOver(context, round, next);
  return open;
}

export async function caseOf(
  db: Db,
  round: Pick<OpenRound, 'type' | 'requester' | 'amount'>,
  steps: Step[] = [],
): Promise<Case> {
  const departmentIds = [round.requester, ...steps].map(({ departmentId }) => departmentId);
  return { ...round, routing: typeNamed(round.type), chart: await loadChart(db, departmentIds) };
}

/** Records reassigned and added steps on the timeline. */
async function recordRerouting(context: ChangeContext, round: OpenRound, before: Step[], after: Step[]): Promise<void> {
  for (const step of after) {
    const earlier = step.id === undefined ? undefined : before.find(({ id }) => id === step.id);
    if (before.includes(step) || (earlier && isSameTask(earlier, step))) continue;
    const action = earlier ? 'reroute' : 'addStep';
    await addToTimeline(context, round, { action, fromId: earlier?.approverId, toId: step.approverId });
  }
}

/** `advance`, for steps that somebody has just changed: the rest may have to make way, so that nobody approves twice. */
export async function rerouteAndAdvance(
  context: ChangeContext,
  round: OpenRound,
  steps: Step[],
): Promise<Step | undefined> {
  const { db } = context;
  const rerouted = steps.some(isPending)
    ? reroute(await caseOf(db, round, steps), steps, await findLeavers(db, steps))
    : steps;
  await recordRerouting(context, round, steps, rerouted);
  return advance(context, round, rerouted);
}

/** Runs in the transaction of a change to the organisation. */
export async function rerouteOpenRounds(context: ChangeContext, { personId }: { personId?: number }): Promise<void> {
  const { db } = context;
  await lockOrganisation(db, 'exclusive');
  const concernsPerson = (id: number): SQL | undefined =>
    or(
      eq(rounds.requesterId, id),
      sql`${rounds.id} = any(array(
        select round_id from approval_steps where approver_id = ${id} and state in ('current', 'ahead')))`,
    );
  const open = await findOpenRounds(db, personId ? concernsPerson(personId) : undefined);
  if (open.length === 0) return;

  const chart = await loadChart(db);
  const leaverIds = await findLeavers(
    db,
    open.flatMap(({ steps }) => steps),
  );
  for (const round of open) {
    const request = { ...round, routing: typeNamed(round.type), chart };
    const exceptions = exceptionsIn(request).filter((exception) => !round.exceptions.includes(exception));
    await markExceptions(db, round, exceptions);
    const rerouted = reroute(request, round.steps, leaverIds);
    if (isDeepStrictEqual(rerouted, round.steps)) continue;

    await recordRerouting(context, round, round.steps, rerouted);
    await advance(context, round, rerouted);
    const owner = { personId: round.requesterId, departmentId: round.requester.departmentId };
    await announce(db, round.type, await audienceOf(db, round, [owner]));
  }
}
