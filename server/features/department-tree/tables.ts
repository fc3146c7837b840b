import { integer, numeric, pgTable, text } from 'drizzle-orm/pg-core';

export const departments = pgTable('departments', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  version: integer().notNull().default(1),
  name: text().notNull(),
  parentId: integer(),
  headId: integer(),
  approvalLimit: numeric({ precision: 17, scale: 2 }),
});

export type DepartmentRow = typeof departments.$inferSelect;
