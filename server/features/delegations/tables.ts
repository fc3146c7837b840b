import { date, integer, pgTable } from 'drizzle-orm/pg-core';

export const delegations = pgTable('delegations', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  approverId: integer().notNull(),
  delegateId: integer().notNull(),
  startsOn: date().notNull(),
  endsOn: date().notNull(),
});
