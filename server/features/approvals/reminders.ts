import { and, eq, sql } from 'drizzle-orm';
import type { Db } from '../../platform/database/open';
import { isAnyOf } from '../../platform/database/sql';
import { findCurrentDeciders } from './deciders';
import { notify } from './notices';
import { findOpenRounds } from './store';
import { rounds, steps } from './tables';

/** Reminds those who have let a step wait for the company's `reminderDays`, and again after as many more. */
export async function remindOfOverdueSteps(pool: Db): Promise<void> {
  await pool.transaction(async (db) => {
    const waited = sql`(select make_interval(days => nullif(reminder_days, 0)) from settings)`;
    // A step that somebody is deciding on just now needs no reminder, and mustn't be waited for.
    const overdue = db
      .select({ id: steps.id })
      .from(steps)
      .where(and(eq(steps.state, 'current'), sql`coalesce(reminded_at, opened_at) < now() - ${waited}`))
      .for('no key update', { skipLocked: true });
    const due = await db
      .update(steps)
      .set({ remindedAt: sql`now()` })
      .where(sql`${steps.id} in ${overdue}`)
      .returning({ roundId: steps.roundId });

    const roundIds = due.map(({ roundId }) => roundId);
    const open = await findOpenRounds(db, isAnyOf(rounds.id, roundIds));
    const deciders = await findCurrentDeciders(db, open);
    for (const [index, round] of open.entries())
      await notify({ db, actor: null }, round, 'reminder', deciders[index] ?? []);
  });
}
