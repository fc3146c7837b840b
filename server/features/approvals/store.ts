import { isDeepStrictEqual } from 'node:util';
import { and, eq, getTableColumns, isNull, type SQL, sql } from 'drizzle-orm';
import type { ControlException } from '../../../contract/choices';
import type { Db } from '../../platform/database/open';
import { foundBy, lock } from '../../platform/database/sql';
import { people } from '../people';
import type { Case } from './chain';
import { type RecordKey, type RoundRow, rounds, type Step, steps } from './tables';

export interface OpenRound extends Omit<RoundRow, 'submitted'> {
  requester: Case['requester'];
  steps: Step[];
}

/**
 * Whoever changes a round shares this lock, and a change of the organisation takes it alone. So no round is planned on a
 * chart that is about to change, and then missed by that change.
 */
export function lockOrganisation(db: Db, mode: 'shared' | 'exclusive'): Promise<void> {
  return lock(db, 'organisation', mode);
}

export function isRoundOf({ type, recordId }: RecordKey): SQL | undefined {
  return and(eq(rounds.type, type), eq(rounds.recordId, recordId));
}

export async function findOpenRounds(db: Db, where?: SQL): Promise<OpenRound[]> {
  const { submitted: _, ...columns } = getTableColumns(rounds);
  const found = await db
    .select({
      ...columns,
      requester: { id: people.id, departmentId: people.departmentId, movedById: people.movedById },
    })
    .from(rounds)
    .innerJoin(people, eq(people.id, rounds.requesterId))
    .where(and(isNull(rounds.outcome), where))
    .orderBy(rounds.id);
  if (found.length === 0) return [];

  const byId = new Map(found.map((round): [number, OpenRound] => [round.id, { ...round, steps: [] }]));
  const rows = await db.select().from(steps).where(foundBy(steps.roundId, byId.keys())).orderBy(steps.position);
  for (const { roundId, position: _position, ...step } of rows) byId.get(roundId)?.steps.push(step);
  return [...byId.values()];
}

export async function findOpenRound(db: Db, key: RecordKey): Promise<OpenRound | undefined> {
  const [round] = await findOpenRounds(db, isRoundOf(key));
  return round;
}

export async function lockOpenRound(db: Db, key: RecordKey): Promise<OpenRound | undefined> {
  await lockOrganisation(db, 'shared');
  await db
    .select({ id: rounds.id })
    .from(rounds)
    .where(and(isRoundOf(key), isNull(rounds.outcome)))
    .for('no key update');
  return findOpenRound(db, key);
}

export function currentStepOf(round: Pick<OpenRound, 'steps'>): Step | undefined {
  return round.steps.find(({ state }) => state === 'current');
}

/** Writes what differs from the round's steps. */
export async function saveSteps(db: Db, round: OpenRound, wanted: Step[]): Promise<void> {
  const rows = wanted.map((step, position) => ({ ...step, roundId: round.id, position }));
  const isReordered = wanted.some(({ id }, index) => id !== round.steps[index]?.id);
  for (const { id, ...row } of rows) {
    if (id !== undefined && (isReordered || !isDeepStrictEqual(wanted[row.position], round.steps[row.position])))
      await db.update(steps).set(row).where(eq(steps.id, id));
  }
  const added = rows.filter(({ id }) => id === undefined);
  if (added.length > 0) await db.insert(steps).values(added);
}

/** Oldest first. */
export function listRounds<Submitted>(db: Db, key: RecordKey): Promise<(RoundRow & { submitted: Submitted })[]> {
  return db
    .select({ ...getTableColumns(rounds), submitted: sql<object & Submitted>`submitted` })
    .from(rounds)
    .where(isRoundOf(key))
    .orderBy(rounds.id);
}

/** Marks the record's latest round. */
export async function markExceptions(db: Db, key: RecordKey, exceptions: ControlException[]): Promise<void> {
  if (exceptions.length === 0) return;
  await db
    .update(rounds)
    .set({ exceptions: sql`array(select distinct unnest(exceptions || ${sql.param(exceptions)}::text[]) order by 1)` })
    .where(sql`id = (select max(id) from ${rounds} where ${isRoundOf(key)})`);
}
