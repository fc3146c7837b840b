import { integer, jsonb, numeric, pgTable, text } from 'drizzle-orm/pg-core';

export const chainFields = ['parentId', 'headId', 'approvalLimit'] as const;

export type ChainField = (typeof chainFields)[number];

export const departments = pgTable('departments', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  version: integer().notNull().default(1),
  name: text().notNull(),
  parentId: integer(),
  headId: integer(),
  approvalLimit: numeric({ precision: 17, scale: 2 }),
  /** Who last changed each field that chains depend on. */
  changedBy: jsonb().$type<Partial<Record<ChainField, number | null>>>().notNull().default({}),
});

export type DepartmentRow = typeof departments.$inferSelect;
