import { sql } from 'drizzle-orm';
import { boolean, date, integer, numeric, pgTable, text } from 'drizzle-orm/pg-core';
import type { BudgetCategory, ProjectStatus } from '../../../contract/choices';

export const projects = pgTable('projects', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  version: integer().notNull().default(1),
  code: text().notNull(),
  name: text().notNull(),
  sortName: text().notNull(),
  searchText: text().notNull(),
  description: text(),
  status: text().$type<ProjectStatus>().notNull().default('active'),
  archived: boolean().notNull().default(false),
  startsOn: date(),
  endsOn: date(),
  ownerId: integer().notNull(),
});

export const projectMembers = pgTable('project_members', {
  projectId: integer().notNull(),
  personId: integer().notNull(),
});

export const budgetLines = pgTable('budget_lines', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  version: integer().notNull().default(1),
  projectId: integer().notNull(),
  /** Orders a project's lines. It may be negative, and may have gaps. */
  position: integer().notNull(),
  title: text().notNull(),
  category: text().$type<BudgetCategory>().notNull(),
  amount: numeric({ precision: 17, scale: 2 }).notNull(),
  /** These two are kept by `moveCharge`. */
  committed: numeric({ precision: 17, scale: 2 }).notNull().default('0'),
  paid: numeric({ precision: 17, scale: 2 }).notNull().default('0'),
  remaining: numeric({ precision: 17, scale: 2 }).notNull().generatedAlwaysAs(sql`amount - committed - paid`),
  dueOn: date(),
  tags: text().array().notNull().default([]),
  locked: boolean().notNull().default(false),
  lockedById: integer(),
  /** It was added or raised in a locked budget, without a second person from finance. */
  raisedAlone: boolean().notNull().default(false),
});

export type ProjectRow = typeof projects.$inferSelect;
export type BudgetLineRow = typeof budgetLines.$inferSelect;
