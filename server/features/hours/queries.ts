import { and, between, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import type { Reference } from '../../../contract/fields';
import type { TimeEntry, TimesheetDetail } from '../../../contract/hours';
import type { PersonSummary } from '../../../contract/people';
import { weekOf } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { foundBy } from '../../platform/database/sql';
import { currentApproverOf, involves, referenceTo, waitsFor } from '../approvals';
import { nearestHeadOf } from '../departments';
import { people, summaryOf } from '../people';
import { projects } from '../projects';
import { type TimesheetRow, timeEntries, timesheets } from './tables';

export interface WeekKey {
  personId: number;
  weekStart: string;
}

interface Owner {
  person: PersonSummary;
  /** They can reopen an approved week. */
  nearestHead: Reference | null;
}

export function ownerColumns(personId: SQL): { [Field in keyof Owner]: SQL<Owner[Field]> } {
  return { person: summaryOf(personId), nearestHead: nearestHeadOf(personId) };
}

export interface TimesheetRecord extends TimesheetRow, Owner {
  decidedBy: PersonSummary | null;
  waitsFor: Reference | null;
  /** These two fields depend on the actor for whom the row was read. */
  waitsForActor: boolean;
  involvesActor: boolean;
}

/** Nobody decides on their own week, so knowing `personId` spares each save of a cell the planning of that question. */
export function selectTimesheets(
  { db, actor }: Context,
  where: SQL | undefined,
  personId?: number,
): Promise<TimesheetRecord[]> {
  const id = sql`timesheets.id`;
  const unlessOwn = (condition: SQL): SQL<boolean> => (personId === actor.id ? sql`false` : sql`${condition}`);
  return db
    .select({
      ...getTableColumns(timesheets),
      ...ownerColumns(sql`timesheets.person_id`),
      decidedBy: summaryOf(sql`timesheets.decided_by_id`),
      waitsFor: referenceTo(currentApproverOf('timesheets', id)),
      waitsForActor: unlessOwn(waitsFor(actor, 'timesheets', id)),
      involvesActor: unlessOwn(involves(actor, 'timesheets', id)),
    })
    .from(timesheets)
    .where(where)
    .orderBy(timesheets.weekStart, timesheets.id);
}

/** A week has no row until something happens to it. */
export function untouchedWeek({ person, nearestHead }: Owner, weekStart: string): TimesheetRecord {
  const blank = {
    id: 0,
    version: 0,
    status: 'open',
    minutes: 0,
    comment: null,
    decidedById: null,
    decidedBy: null,
    waitsFor: null,
    waitsForActor: false,
    involvesActor: false,
  } as const;
  return { ...blank, personId: person.id, person, nearestHead, weekStart };
}

function isWeek({ personId, weekStart }: WeekKey): SQL | undefined {
  return and(eq(timesheets.personId, personId), eq(timesheets.weekStart, weekStart));
}

/** Regardless of scope. Undefined if there is no such person. */
export async function findTimesheet(context: Context, key: WeekKey): Promise<TimesheetRecord | undefined> {
  const [timesheet] = await selectTimesheets(context, isWeek(key), key.personId);
  if (timesheet) return timesheet;
  const [found] = await context.db.select(ownerColumns(sql`people.id`)).from(people).where(eq(people.id, key.personId));
  return found && untouchedWeek(found, key.weekStart);
}

/** Makes the week's row if need be. Saves that race take turns here, and each then sees the other's hours. */
export async function lockWeek(db: Db, key: WeekKey): Promise<void> {
  const lock = db.select({ id: timesheets.id }).from(timesheets).where(isWeek(key)).for('update');
  if ((await lock).length > 0) return;
  await db.insert(timesheets).values(key).onConflictDoNothing();
  await lock;
}

/** In the order of their ids, so that two transactions can't wait for each other. */
export async function lockTimesheets(db: Db, ids: number[]): Promise<void> {
  await db
    .select({ id: timesheets.id })
    .from(timesheets)
    .where(foundBy(timesheets.id, ids))
    .orderBy(timesheets.id)
    .for('update');
}

export function listEntries(db: Db, { personId, weekStart }: WeekKey): Promise<TimeEntry[]> {
  const { projectId, day, minutes, note, version } = timeEntries;
  return db
    .select({ projectId, day, minutes, note, version })
    .from(timeEntries)
    .where(and(eq(timeEntries.personId, personId), between(day, weekStart, weekOf(weekStart).end)))
    .orderBy(day, projectId);
}

/** Regardless of scope: whoever may see hours may see what they were spent on. */
export async function findProjectsOf(
  db: Db,
  entries: Pick<TimeEntry, 'projectId'>[],
): Promise<TimesheetDetail['projects']> {
  if (entries.length === 0) return [];
  const { id, name, code, archived } = projects;
  return db
    .select({ id, name, code, archived })
    .from(projects)
    .where(
      foundBy(
        id,
        entries.map(({ projectId }) => projectId),
      ),
    )
    .orderBy(projects.sortName, id);
}
