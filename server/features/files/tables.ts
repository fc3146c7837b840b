import { customType, integer, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';

const bytea = customType<{ data: Buffer }>({ dataType: () => 'bytea' });

export const files = pgTable('files', {
  id: uuid().primaryKey().defaultRandom(),
  uploaderId: integer().notNull(),
  name: text().notNull(),
  mediaType: text().notNull(),
  size: integer().notNull(),
  sha256: text().notNull(),
  state: text().$type<'receiving' | 'received' | 'attached'>().notNull().default('receiving'),
  createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
});

/** A file is stored in pieces, so that neither end of a transfer needs all of it in memory. */
export const fileChunks = pgTable('file_chunks', {
  fileId: uuid().notNull(),
  position: integer().notNull(),
  data: bytea().notNull(),
});

export type FileRow = typeof files.$inferSelect;
