import { and, eq, sql } from 'drizzle-orm';
import type { Db } from '../../platform/database/open';
import { Queue } from '../../platform/jobs/queue';
import { translateForAll } from '../../platform/translate';
import { interrupted } from './refusals';
import { imports } from './tables';

export const importWatch = new Queue<object>('import-watch');

export function watchImports(db: Db): Promise<void> {
  return importWatch.add(db, [{}], 1);
}

/** Fails the runs whose transaction is gone with its server or connection. It checks again while any is still running. */
export async function failDeadImports(db: Db): Promise<void> {
  const isRunning = eq(imports.status, 'running');
  const isAlive = sql`exists (select from pg_locks where transactionid::text = ${imports.transactionId})`;
  await db
    .update(imports)
    .set({ status: 'failed', failure: translateForAll(interrupted) })
    .where(and(isRunning, sql`not ${isAlive}`));
  if ((await db.$count(imports, isRunning)) > 0) await watchImports(db);
}
