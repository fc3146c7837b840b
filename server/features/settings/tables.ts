import { integer, pgTable, text } from 'drizzle-orm/pg-core';

/** Always one row. */
export const settings = pgTable('settings', {
  version: integer().notNull().default(1),
  name: text().notNull(),
  timeZone: text().notNull(),
  currency: text().notNull(),
  projectCodePrefix: text().notNull().default('custom_'),
});
