import { z } from 'zod';
import { interventions, paymentTransitions } from './choices';
import { day, fromText, id, instant, line, reference } from './fields';
import { textLimits } from './limits';
import { listOf, listQuery, sortOrder } from './lists';
import type { Routes } from './route';
import { recordTypes } from './topics';

const auditAction = z.enum([
  'create',
  'update',
  'delete',
  'comment',
  ...paymentTransitions,
  ...interventions,
  'archive',
  'restore',
  'deactivate',
  'reactivate',
  'import',
  'export',
  'browse',
  'signIn',
  'signOut',
  'issueCode',
  'testSms',
]);

const snapshot = z.record(z.string(), z.unknown());

const auditEntry = z.object({
  id: z.int(),
  at: instant,
  author: reference.nullable().describe('Null for a command run on the server'),
  action: auditAction,
  recordType: z.enum(recordTypes),
  recordId: z.string(),
  recordName: z.string(),
  before: snapshot.nullable(),
  after: snapshot.nullable(),
});

export const auditQuery = listQuery.extend({
  authorId: fromText(id).optional(),
  recordType: z.enum(recordTypes).optional(),
  recordId: line(textLimits.name).optional(),
  from: day.optional().describe("The first day, in the company's time zone"),
  to: day.optional().describe("The last day, in the company's time zone"),
  order: sortOrder.default('desc'),
});

/** The lists that can be exported. An export's audit entry has one as its record id. */
export type ExportedList =
  'people' | 'projects' | 'payments' | 'audit' | 'hours' | 'heatmap' | 'heatmapHours' | 'refusedRows' | 'sourceValue';

export type AuditAction = z.output<typeof auditAction>;
export type AuditEntry = z.output<typeof auditEntry>;
export type AuditQuery = z.output<typeof auditQuery>;
export type Snapshot = z.output<typeof snapshot>;

export const auditRoutes = {
  'GET /audit': {
    summary: 'List changes, exports and browsing, newest first; `q` searches the names of records and authors',
    access: ['audit.read'],
    query: auditQuery,
    reply: listOf(auditEntry),
  },
} satisfies Routes;
