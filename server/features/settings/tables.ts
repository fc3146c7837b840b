import { boolean, doublePrecision, integer, pgTable, text } from 'drizzle-orm/pg-core';

/** Always one row. */
export const settings = pgTable('settings', {
  version: integer().notNull().default(1),
  name: text().notNull(),
  timeZone: text().notNull(),
  heatmapLimits: doublePrecision().array().notNull().default([37.5, 50, 55, 60, 65, 70, 80]),
  currency: text().notNull(),
  projectCodePrefix: text().notNull().default('custom_'),
  strictControls: boolean().notNull().default(false),
  reminderDays: integer().notNull().default(3),
});
