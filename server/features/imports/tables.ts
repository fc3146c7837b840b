import { jsonb, pgTable, real, text, uuid } from 'drizzle-orm/pg-core';
import type { ImportKind } from '../../../contract/choices';
import type { ImportCounts, ImportJob, ImportOptions } from '../../../contract/imports';
import type { Translations } from '../../platform/translate';

export const imports = pgTable('imports', {
  /** The same id as its file's. */
  id: uuid().primaryKey(),
  kind: text().$type<ImportKind>().notNull(),
  options: jsonb().$type<ImportOptions>().notNull().default({}),
  status: text().$type<ImportJob['status']>().notNull().default('uploaded'),
  /** The run's transaction. If it is gone and the status is still `running`, the run's server has died. */
  transactionId: text(),
  progress: real().notNull().default(0),
  counts: jsonb().$type<ImportCounts>(),
  /** In each language that there was when it failed. */
  failure: jsonb().$type<Partial<Translations>>(),
});

export type ImportRow = typeof imports.$inferSelect;
