import { z } from 'zod';
import { approvalTypes } from './choices';
import { day, id, idParams } from './fields';
import { listOf, listQuery } from './lists';
import { personSummary } from './people';
import type { Routes } from './route';

const delegation = z.object({
  id,
  approver: personSummary,
  delegate: personSummary,
  startsOn: z.iso.date(),
  endsOn: z.iso.date(),
  types: z.array(z.enum(approvalTypes)),
  can: z.array(z.enum(['delete'])),
});

const delegationFields = z.strictObject({
  delegateId: id,
  startsOn: day,
  endsOn: day.describe("The last day, in the company's time zone"),
  types: z.array(z.enum(approvalTypes)).min(1).max(approvalTypes.length).default(['payments']),
});

export type Delegation = z.output<typeof delegation>;
export type DelegationFields = z.output<typeof delegationFields>;

export const delegationRoutes = {
  'GET /delegations': {
    summary: 'List the present and future delegations from me and to me',
    access: ['payments.read', 'hours.read'],
    query: listQuery.omit({ q: true }),
    reply: listOf(delegation),
  },
  'POST /delegations': {
    summary: 'Let somebody approve some types of request in my place for a range of days',
    access: ['payments.read', 'hours.read'],
    body: delegationFields,
    reply: delegation,
    creates: true,
  },
  'DELETE /delegations/:id': {
    summary: 'End a delegation of mine',
    access: ['payments.read', 'hours.read'],
    params: idParams,
    reply: z.null(),
  },
} satisfies Routes;
