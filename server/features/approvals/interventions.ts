import type { AuditAction, Snapshot } from '../../../contract/audit';
import type { Intervention } from '../../../contract/choices';
import { approvalLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import type { Actor, Context } from '../../platform/access/actor';
import { recordChange } from '../../platform/changes';
import { only } from '../../platform/database/sql';
import { announce } from '../../platform/events/notices';
import { countHits, day, requireWithinLimits } from '../../platform/rate-limit';
import { forbidden, notFound } from '../../platform/refusal';
import { hasDelegatedTo } from '../delegations';
import { findActors, requireChoosable } from '../people';
import { rerouteAndAdvance } from './advance';
import { isPending, newStep, whoApproved } from './chain';
import { findCurrentDeciders } from './deciders';
import { notify } from './notices';
import { interventionsOn } from './present';
import {
  alreadyInRound,
  comesBackByDelegation,
  mayNotRead,
  notSelfOrRequester,
  notWaiting,
  tooManySteps,
} from './refusals';
import { type Summary, typeNamed } from './registry';
import { mayDecide } from './rounds';
import { findOpenRound, lockOpenRound, type OpenRound } from './store';
import type { RecordKey, Step } from './tables';
import { addToTimeline, audienceOf, findCopiedIn, listTimeline } from './timeline';

/** A request that the actor may read. */
export type Request = RecordKey & Summary;

interface Choice {
  personId: number;
  comment?: string | null;
}

export async function requireRequest(context: Context, { type, recordId }: RecordKey): Promise<Request> {
  const [summary] = await typeNamed(type).summarise(context, [recordId]);
  if (!summary) throw notFound();
  return { ...summary, type };
}

async function record(context: Context, request: Request, action: AuditAction, after?: Snapshot): Promise<void> {
  const { type, recordId, name, requester, isPrivate } = request;
  const owner = { personId: requester.id, departmentId: requester.department?.id };
  const audience = isPrivate ? { personIds: [requester.id] } : await audienceOf(context.db, request, [owner]);
  await recordChange(context, { action, recordType: type, record: { id: recordId, name }, after, audience });
}

async function lockFor(context: Context, request: Request, intervention: Intervention): Promise<OpenRound> {
  const round = await lockOpenRound(context.db, request);
  if (!round) throw notWaiting();
  if (!interventionsOn(context.actor, round, await mayDecide(context, round)).includes(intervention)) throw forbidden();
  return round;
}

async function requireReader(context: Context, round: OpenRound, personId: number): Promise<Actor> {
  if (personId === context.actor.id || personId === round.requesterId) throw notSelfOrRequester();
  await requireChoosable(context, [personId], 'personId');
  const person = only(await findActors(context.db, { ids: [personId] }));
  if (!person.grants[typeNamed(round.type).readPermission]) throw mayNotRead(person.name);
  return person;
}

async function requireNewApprover(context: Context, round: OpenRound, personId: number): Promise<Actor> {
  const person = await requireReader(context, round, personId);
  const inRound = [...whoApproved(round.steps), ...round.steps.map(({ approverId }) => approverId)];
  if (inRound.includes(personId)) throw alreadyInRound(person.name);
  // They may delegate from now on.
  await announce(context.db, 'me', { personIds: [personId] });
  return person;
}

/** The open step comes back to the actor once that person has approved. */
export async function addApprover(context: Context, request: Request, { personId, comment }: Choice): Promise<void> {
  const round = await lockFor(context, request, 'addApprover');
  if (round.steps.length >= approvalLimits.roundSteps) throw tooManySteps();
  const { name } = await requireNewApprover(context, round, personId);

  await addToTimeline(context, round, { action: 'addApprover', toId: personId, comment });
  const steps = round.steps.flatMap((step) =>
    step.state === 'current' ? [newStep({ stage: step.stage, origin: 'added', approverId: personId }), step] : step,
  );
  await rerouteAndAdvance(context, round, steps);
  await record(context, request, 'addApprover', { approver: name, approverId: personId, comment });
}

export async function reassign(
  context: Context,
  request: Request,
  { stepId, personId, comment }: Choice & { stepId: number },
): Promise<void> {
  const round = await lockFor(context, request, 'reassign');
  const step = round.steps.find(({ id, action }) => id === stepId && action === 'approve');
  if (!step || !isPending(step)) throw notWaiting();
  const { name } = await requireNewApprover(context, round, personId);
  if (await hasDelegatedTo(context, personId, round.type)) throw comesBackByDelegation(name);

  await addToTimeline(context, round, { action: 'reassign', fromId: step.approverId, toId: personId, comment });
  const origin = step.origin === 'chart' ? 'reassigned' : step.origin;
  const given: Step = { ...step, origin, approverId: personId, roleId: null, permission: null };
  await rerouteAndAdvance(context, round, round.steps.with(round.steps.indexOf(step), given));
  await announce(context.db, 'inbox', { permissions: ['approvals.reassign'] });
  await record(context, request, 'reassign', { approver: name, approverId: personId, comment });
}

export async function copyIn(context: Context, request: Request, { personId, comment }: Choice): Promise<void> {
  const round = await lockFor(context, request, 'copy');
  const { name } = await requireReader(context, round, personId);
  if ((await findCopiedIn(context.db, round)).includes(personId)) return;

  await addToTimeline(context, round, { action: 'copy', toId: personId, comment });
  await notify(context, round, 'copy', [personId]);
  await record(context, request, 'copy', { person: name, personId, comment });
}

export async function nudge(context: Context, request: Request): Promise<void> {
  const { db } = context;
  const round = await lockFor(context, request, 'nudge');
  const bucket = `nudge ${round.type} ${round.recordId}`;
  const reason = msg('approvals.nudgedToday');
  await requireWithinLimits(db, [{ bucket, max: 1, seconds: day, reason }]);
  await countHits(db, [bucket]);

  await addToTimeline(context, round, { action: 'nudge' });
  await notify(context, round, 'nudge', only(await findCurrentDeciders(db, [round])));
  await record(context, request, 'nudge');
}

/** It reaches the requester, whoever the request waits for, and those who have approved, commented or are copied in. */
export async function addComment(context: Context, request: Request, comment: string): Promise<void> {
  const { db } = context;
  const round = await findOpenRound(db, request);
  const deciderIds = round ? only(await findCurrentDeciders(db, [round])) : [];
  const participantIds = (await listTimeline(db, request)).flatMap(({ action, author, to }) => {
    if (action === 'copy') return to?.id ?? [];
    return ['approve', 'return', 'comment', 'addApprover'].includes(action) ? author.id : [];
  });

  await addToTimeline(context, request, { action: 'comment', comment });
  await notify(context, request, 'comment', [request.requester.id, ...deciderIds, ...participantIds]);
  await record(context, request, 'comment', { comment });
}
