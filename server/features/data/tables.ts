import { integer, pgTable, text } from 'drizzle-orm/pg-core';

export const favouriteQueries = pgTable('favourite_queries', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  personId: integer().notNull(),
  source: text().notNull(),
  tableId: text().notNull(),
  query: text().notNull(),
});
