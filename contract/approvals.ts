import { z } from 'zod';
import { approvalTypes, interventions, paymentTransitions, roundOutcomes, stepActions } from './choices';
import { fromText, id, instant, money, orBlank, paragraph, reference, version, withMessage } from './fields';
import { approvalLimits, requestLimits, textLimits } from './limits';
import { bulkResult, listOf, listQuery } from './lists';
import { personSummary } from './people';
import { roleReference } from './roles';
import type { Routes } from './route';

const type = z.enum(approvalTypes);

export const chainStep = z.object({
  id: id.nullable().describe('Null in a preview'),
  approver: reference.nullable().describe('Null for the holders of `role`, or else of the fallback permission'),
  role: roleReference.nullable(),
  department: reference.nullable(),
  delegates: z.array(reference).describe('Who may stand in for the approver today'),
  state: z.enum(['approved', 'current', 'ahead']),
  decidedBy: reference.nullable(),
  decidedAt: instant.nullable(),
});

const timelineEntry = z.object({
  id: z.int(),
  at: instant,
  action: z.enum([...paymentTransitions, 'create', 'comment', ...interventions, 'reroute', 'addStep']),
  author: reference.extend({ id: z.int().describe('0 for a command run on the server') }),
  onBehalfOf: reference.nullable(),
  from: reference.nullable().describe('For reassign and reroute: who had the step. Null for a role or the fallback'),
  to: reference.nullable().describe('Who has got the step, or was copied in. Null for the fallback'),
  comment: z.string().nullable(),
});

export const approval = z.object({
  chain: z.array(chainStep).describe("The open round's approvals, or a preview of the next. Empty once it is over"),
  timeline: z.array(timelineEntry),
  waitsForNobody: z.boolean().describe('Nobody may take the open step. An administrator can reassign it'),
  interventions: z.array(z.enum(interventions)).describe('Those open to the caller'),
});

export const roundOutcome = z.enum(roundOutcomes);

/** A request of any type, as far as a list or a notice shows it. */
export const requestSummary = z.object({
  type,
  recordId: id,
  link: z.string().describe('Its page'),
  title: z.string().describe('Its purpose, or its week'),
  figure: z.string().describe('Its amount with the currency, or its hours, as text'),
  requester: personSummary,
});

const waitingStep = requestSummary.extend({
  id: id.describe("The step's"),
  action: z.enum(stepActions),
  details: z.string().describe('A second line: its payee and project, or its days'),
  warnings: z.array(z.string()).describe('What to look at before deciding'),
  submittedAt: instant,
  onBehalfOf: reference.nullable(),
  isResubmitted: z.boolean(),
  can: z.array(z.enum(['approve', 'return', 'refuse'])).describe("`approve` takes the step's `action`"),
});

const inboxQuery = listQuery.omit({ q: true }).extend({ type: type.optional() });

const comment = paragraph(textLimits.comment);

const from = money.nullable().default(null).describe('From this amount, or this many hours, upward. Null for all');

const routeStep = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('handling').describe('Finance checks the request') }),
  z.strictObject({ kind: z.literal('heads').describe("The heads above the requester, by the type's rule") }),
  z.strictObject({ kind: z.literal('role'), roleId: id, from }),
  z.strictObject({ kind: z.literal('person'), personId: id, from }),
]);

const routeSteps = z
  .array(routeStep)
  .max(approvalLimits.routeSteps)
  .refine((steps) => {
    const named = steps.flatMap((step) => (step.kind === 'person' ? step.personId : []));
    return new Set(named).size === named.length;
  }, withMessage('validation.approverTwice'));

const approvalRoute = z.object({
  type,
  version: id,
  steps: z.array(
    z.object({
      kind: z.enum(['handling', 'heads', 'role', 'person']),
      role: roleReference.nullable(),
      person: personSummary.nullable(),
      from: z.string().nullable(),
    }),
  ),
});

export type Approval = z.output<typeof approval>;
export type ApprovalRoute = z.output<typeof approvalRoute>;
export type ChainStep = z.output<typeof chainStep>;
export type InboxQuery = z.output<typeof inboxQuery>;
export type RequestSummary = z.output<typeof requestSummary>;
export type RouteStep = z.output<typeof routeStep>;
export type StepDecision = WaitingStep['can'][number];
export type TimelineEntry = z.output<typeof timelineEntry>;
export type WaitingStep = z.output<typeof waitingStep>;

const onRecord = {
  access: 'signedIn',
  params: z.object({ type, id: fromText(id) }),
  reply: approval,
} as const;

export const approvalRoutes = {
  'GET /inbox': {
    summary: 'List the steps of every type that wait for me, oldest first',
    access: 'signedIn',
    query: inboxQuery,
    reply: z.object({
      items: z.array(waitingStep),
      total: z.int(),
      counts: z.record(type, z.int()).describe('Whatever `type` is'),
    }),
  },
  'POST /inbox/decisions': {
    summary: 'Decide on steps that wait for me. Each succeeds or fails by itself',
    access: 'signedIn',
    body: z.strictObject({
      decision: waitingStep.shape.can.element,
      items: z
        .array(z.strictObject({ id, comment: orBlank(comment).optional().describe('The reason, unless approving') }))
        .min(1)
        .max(requestLimits.bulkRecords),
    }),
    reply: z.array(bulkResult),
  },
  'GET /approvals/stuck': {
    summary: 'List the open steps that nobody may take, oldest first',
    access: ['approvals.reassign'],
    query: listQuery.omit({ q: true }),
    reply: listOf(waitingStep),
  },
  'GET /approvals/:type/:id': { ...onRecord, summary: "Read a request's chain and timeline" },
  'POST /approvals/:type/:id/comments': {
    ...onRecord,
    summary: "Add a comment to a request's timeline",
    body: z.strictObject({ comment: comment.min(1) }),
    creates: true,
  },
  'POST /approvals/:type/:id/approvers': {
    ...onRecord,
    summary: 'Have somebody approve before me',
    body: z.strictObject({ personId: id, comment: orBlank(comment).optional() }),
  },
  'POST /approvals/:type/:id/copies': {
    ...onRecord,
    summary: 'Copy somebody in: they may read the request, and hear how it ends',
    body: z.strictObject({ personId: id, comment: orBlank(comment).optional() }),
  },
  'POST /approvals/:type/:id/nudge': { ...onRecord, summary: 'Remind whoever my request waits for, once a day' },
  'POST /approvals/:type/:id/reassign': {
    ...onRecord,
    summary: 'Give a step that is still to be approved to somebody else',
    access: ['approvals.reassign'],
    body: z.strictObject({ stepId: id, personId: id, comment: comment.min(1).describe('The reason') }),
  },
  'GET /approval-routes': {
    summary: "List each type's route",
    access: ['settings.manage'],
    reply: z.array(approvalRoute),
  },
  'PUT /approval-routes/:type': {
    summary: "Set a type's route, for requests that are submitted from now on",
    access: ['settings.manage'],
    params: z.object({ type }),
    body: z.strictObject({ version, steps: routeSteps }),
    reply: approvalRoute,
  },
  'POST /approval-routes/:type/example': {
    summary: 'Say who would approve an example by this route. It saves nothing',
    access: ['settings.manage'],
    params: z.object({ type }),
    body: z.strictObject({ steps: routeSteps, requesterId: id, amount: money }),
    reply: z.array(chainStep),
  },
} satisfies Routes;
