import { z } from 'zod';
import { approval, chainStep, roundOutcome } from './approvals';
import { controlExceptions, paymentStatuses, paymentTransitions } from './choices';
import {
  fromText,
  id,
  idParams,
  instant,
  line,
  money,
  name,
  orBlank,
  paragraph,
  reference,
  version,
  withMessage,
} from './fields';
import { storedFile } from './files';
import { fileLimits, requestLimits, textLimits } from './limits';
import { bulkResult, listQuery, sortOrder } from './lists';
import { personSummary } from './people';
import type { Routes } from './route';

const transition = z.enum(paymentTransitions);
const paymentAction = z.enum([...paymentTransitions, 'edit', 'delete']);

const payment = z.object({
  id,
  version: id,
  status: z.enum(paymentStatuses),
  purpose: z.string(),
  amount: z.string(),
  currency: z.string().describe("The company's, when it was submitted"),
  payee: z.string(),
  account: z.string(),
  bankReference: z.string().nullable(),
  requester: personSummary,
  department: reference.nullable().describe("The requester's, when it was submitted"),
  project: reference,
  budgetLine: reference,
  createdAt: instant,
  receiptCount: z.int(),
  hasDuplicateReceipt: z.boolean().describe('Always false for the requester'),
  exceptions: z.array(z.enum(controlExceptions)).describe('Always empty unless the reader is finance or an auditor'),
  can: z.array(paymentAction),
  withheld: z.array(transition).describe('What strict controls keep out of `can`'),
});

const receipt = storedFile.extend({
  alsoOn: z.array(id).describe('Other submitted requests with the same file. Always empty for the requester'),
});

const submission = payment
  .pick({
    purpose: true,
    amount: true,
    currency: true,
    payee: true,
    account: true,
    department: true,
    project: true,
    budgetLine: true,
  })
  .extend({ receipts: z.array(storedFile.extend({ sha256: z.string() })) });

const round = z.object({
  id,
  submittedAt: instant,
  outcome: roundOutcome.nullable(),
  submitted: submission,
  changed: z.array(submission.keyof()).describe('Since the round before'),
});

const paymentDetail = payment.extend({
  ...approval.shape,
  receipts: z.array(receipt),
  rounds: z.array(round).describe('One for each time that it was submitted, oldest first'),
});

const paymentFields = z.strictObject({
  budgetLineId: id,
  purpose: line(textLimits.description).min(1),
  amount: money.refine((amount) => amount !== '0.00', withMessage('validation.positiveAmount')),
  payee: name,
  account: name,
  receiptIds: z.array(z.uuid()).max(fileLimits.perRecord).optional().describe('Uploaded files, in order'),
});

const paymentChanges = paymentFields.partial().extend({ version });

const decision = z.strictObject({
  version,
  comment: orBlank(paragraph(textLimits.comment))
    .optional()
    .describe('The reason, for return, refuse, fail and cancel'),
  reference: orBlank(line(textLimits.name)).optional().describe("For pay: the bank's reference. By default, `comment`"),
});

const bulkDecision = z.strictObject({
  action: z.enum(['approve', 'pay']),
  items: z.array(decision.extend({ id })).min(1).max(requestLimits.bulkRecords),
});

export const paymentsQuery = listQuery.extend({
  view: z
    .enum(['waiting', 'toDo', 'mine', 'all'])
    .default('all')
    .describe(
      '`waiting`: those that wait for the caller. `toDo`: those of them to pay or correct, which the inbox lacks',
    ),
  status: z.enum(paymentStatuses).optional(),
  projectId: fromText(id).optional(),
  requesterId: fromText(id).optional(),
  departmentId: fromText(id).optional().describe('Submitted in this department, or one below it'),
  exceptions: z.literal('any').optional().describe('For finance and auditors: where one person did two jobs'),
  group: z.literal('project').optional().describe("Keeps each project's requests together, and adds `subtotals`"),
  sort: z.enum(['id', 'createdAt', 'amount']).default('createdAt'),
  order: sortOrder.default('desc'),
});

const paymentList = z.object({
  items: z.array(payment),
  total: z.int(),
  totalAmount: z.string().describe('Over the whole filter'),
  subtotals: z
    .array(z.object({ projectId: id, count: z.int(), amount: z.string() }))
    .describe('When grouped: for the projects on this page, over the whole filter'),
});

export type Payment = z.output<typeof payment>;
export type PaymentDetail = z.output<typeof paymentDetail>;
export type PaymentAction = z.output<typeof paymentAction>;
export type PaymentFields = z.output<typeof paymentFields>;
export type PaymentList = z.output<typeof paymentList>;
export type PaymentsQuery = z.output<typeof paymentsQuery>;
export type Decision = z.output<typeof decision>;
export type Receipt = z.output<typeof receipt>;
export type PaymentRound = z.output<typeof round>;
export type Submission = z.output<typeof submission>;

export const paymentRoutes = {
  'GET /payments': {
    summary: 'List payment requests; `q` searches number, purpose and payee',
    access: ['payments.read'],
    query: paymentsQuery,
    reply: paymentList,
  },
  'GET /payments/chain': {
    summary: 'Who would approve a request of mine for this amount',
    access: ['payments.request'],
    query: z.object({ amount: money }),
    reply: z.array(chainStep),
  },
  'GET /payments/:id': {
    summary: 'Read a request, with its receipts, chain and timeline',
    access: ['payments.read'],
    params: idParams,
    reply: paymentDetail,
  },
  'GET /payments/:id/receipts/:fileId': {
    summary: 'Download a receipt, of this round or an earlier one',
    access: ['payments.read'],
    params: idParams.extend({ fileId: z.uuid() }),
    reply: '*/*',
  },
  'POST /payments': {
    summary: 'Draft a request',
    access: ['payments.request'],
    body: paymentFields,
    reply: paymentDetail,
    creates: true,
  },
  'PATCH /payments/:id': {
    summary: 'Change a draft, or a request that was returned',
    access: ['payments.request'],
    params: idParams,
    body: paymentChanges,
    reply: paymentDetail,
  },
  'DELETE /payments/:id': {
    summary: 'Delete a draft',
    access: ['payments.request'],
    params: idParams,
    query: z.object({ version: fromText(version) }),
    reply: z.null(),
    current: paymentDetail,
  },
  'POST /payments/:id/comments': {
    summary: "Add a comment to a request's timeline",
    access: ['payments.read'],
    params: idParams,
    body: z.strictObject({ comment: paragraph(textLimits.comment).min(1) }),
    reply: paymentDetail,
    creates: true,
  },
  'POST /payments/:id/:action': {
    summary: "Take one of the actions in the request's `can`",
    access: ['payments.read'],
    params: idParams.extend({ action: transition }),
    body: decision,
    reply: paymentDetail,
  },
  'POST /payments/bulk': {
    summary: 'Approve or pay several requests. Each succeeds or fails by itself',
    access: ['payments.read'],
    body: bulkDecision,
    reply: z.array(bulkResult),
  },
} satisfies Routes;
