import { date, integer, pgTable, text } from 'drizzle-orm/pg-core';
import type { TimesheetStatus } from '../../../contract/choices';

/** A person's week. Whatever changes the week's entries holds this row's lock. */
export const timesheets = pgTable('timesheets', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  version: integer().notNull().default(0),
  personId: integer().notNull(),
  weekStart: date().notNull(),
  status: text().$type<TimesheetStatus>().notNull().default('open'),
  /** The sum of its entries, written in their transaction. */
  minutes: integer().notNull().default(0),
  comment: text(),
  decidedById: integer(),
});

export const timeEntries = pgTable('time_entries', {
  personId: integer().notNull(),
  day: date().notNull(),
  projectId: integer().notNull(),
  /** The week's version when it was written, so that a deleted entry's version never comes back. */
  version: integer().notNull(),
  minutes: integer().notNull(),
  note: text(),
});

export type TimesheetRow = typeof timesheets.$inferSelect;
