import { date, integer, pgTable, text } from 'drizzle-orm/pg-core';
import type { ApprovalTypeName } from '../../../contract/choices';

export const delegations = pgTable('delegations', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  approverId: integer().notNull(),
  delegateId: integer().notNull(),
  startsOn: date().notNull(),
  endsOn: date().notNull(),
  types: text().array().$type<ApprovalTypeName[]>().notNull().default(['payments']),
});
