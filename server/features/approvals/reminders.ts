import { and, eq, sql } from 'drizzle-orm';
import type { Db } from '../../platform/database/open';
import { isAnyOf } from '../../platform/database/sql';
import { Queue } from '../../platform/jobs/queue';
import type { JobContext } from '../../platform/jobs/workers';
import { handOver } from './advance';
import { findCurrentDeciders } from './deciders';
import { notify } from './notices';
import { findOpenRounds, lockOpenRound } from './store';
import { findStuckRounds, type Reviewed, review } from './stuck';
import { rounds, steps } from './tables';

export const reminderQueue = new Queue<object>('reminders');

/** Deciding on a step waits for its reminder's transaction, so that is kept short. */
const stepsPerTransaction = 100;

async function remindOfSome(db: Db): Promise<number> {
  const waited = sql`(select make_interval(days => nullif(reminder_days, 0)) from settings)`;
  // A step that somebody is deciding on just now needs no reminder.
  const overdue = db
    .select({ id: steps.id })
    .from(steps)
    .where(and(eq(steps.state, 'current'), sql`coalesce(reminded_at, opened_at) < now() - ${waited}`))
    .limit(stepsPerTransaction)
    .for('no key update', { skipLocked: true });
  const due = await db
    .update(steps)
    .set({ remindedAt: sql`now()` })
    .where(sql`${steps.id} = any(array${overdue})`)
    .returning({ roundId: steps.roundId });

  const roundIds = due.map(({ roundId }) => roundId);
  const open = await findOpenRounds(db, isAnyOf(rounds.id, roundIds));
  const deciders = await findCurrentDeciders(db, open);
  for (const [index, round] of open.entries())
    await notify({ db, actor: null }, round, 'reminder', deciders[index] ?? []);
  return due.length;
}

/** Reminds those who have let a step wait for the company's `reminderDays`, and again after as many more. */
export async function remindOfOverdueSteps({ db, stopping }: JobContext): Promise<void> {
  let count = stepsPerTransaction;
  while (count === stepsPerTransaction && !stopping.aborted) count = await db.transaction(remindOfSome);
}

/** It has got stuck, or come free, since anybody was told. */
function hasChanged({ isStuck, waitsForNobody }: Reviewed): boolean {
  return isStuck !== waitsForNobody;
}

/** A step can lose its last decider, or get one, with no change to its round: through a role, a delegation or a leaver. */
export async function reviewStuckSteps({ db: pool, stopping }: JobContext): Promise<void> {
  for (const key of (await findStuckRounds(pool)).filter(hasChanged)) {
    if (stopping.aborted) return;
    await pool.transaction(async (db) => {
      const locked = await lockOpenRound(db, key);
      const [round] = (await review(db, locked ? [locked] : [])).filter(hasChanged);
      if (round) await handOver({ db, actor: null }, round, round);
    });
  }
}
