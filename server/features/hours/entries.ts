import { and, eq, or } from 'drizzle-orm';
import type { Snapshot } from '../../../contract/audit';
import type { Reference } from '../../../contract/fields';
import type { EntryChange, TimeEntry } from '../../../contract/hours';
import { hoursLimits } from '../../../contract/limits';
import { weekOf } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import { findOpenProjectIds } from '../projects';
import { findProjectsOf, type TimesheetRecord } from './queries';
import { updateTimesheet } from './record';
import { dayTooLong, misplacedEntry, projectClosed, tooManyProjects } from './refusals';
import { timeEntries } from './tables';

function cellOf({ projectId, day }: Pick<TimeEntry, 'projectId' | 'day'>): string {
  return `${day} ${projectId}`;
}

function byCell<Entry extends Pick<TimeEntry, 'projectId' | 'day'>>(entries: Entry[]): Map<string, Entry> {
  return new Map(entries.map((entry) => [cellOf(entry), entry]));
}

function sumOf(entries: TimeEntry[]): number {
  return entries.reduce((sum, { minutes }) => sum + minutes, 0);
}

/** Entries have versions of their own, so that two tabs conflict only over the same cell. */
export function isAnyStale(saved: TimeEntry[], changes: EntryChange[]): boolean {
  const cells = byCell(saved);
  return changes.some((change) => (cells.get(cellOf(change))?.version ?? null) !== change.version);
}

/** Existing hours may always be reduced, even if their project is now archived or hidden. */
async function checkChanges(
  context: Context,
  weekStart: string,
  changes: EntryChange[],
  before: TimeEntry[],
  after: TimeEntry[],
): Promise<void> {
  const [saved, lastForCell] = [byCell(before), byCell(changes)];
  const openIds = await findOpenProjectIds(
    context,
    changes.map(({ projectId }) => projectId),
  );
  for (const [index, change] of changes.entries()) {
    const field = `entries.${index}`;
    if (weekOf(change.day).start !== weekStart || lastForCell.get(cellOf(change)) !== change)
      throw misplacedEntry(field);
    if (change.minutes <= (saved.get(cellOf(change))?.minutes ?? 0)) continue;
    if (!openIds.includes(change.projectId)) throw projectClosed(field);
    const onThatDay = sumOf(after.filter(({ day }) => day === change.day));
    if (onThatDay > hoursLimits.minutesPerDay) throw dayTooLong(field, change.day, onThatDay);
  }
  if (new Set(after.map(({ projectId }) => projectId)).size > hoursLimits.projectsPerWeek) throw tooManyProjects();
}

function snapshotOf(entries: TimeEntry[], projects: Reference[]): Snapshot {
  return {
    entries: entries.map(({ day, projectId, minutes, note }) => ({
      day,
      project: projects.find(({ id }) => id === projectId)?.name,
      projectId,
      minutes,
      note,
    })),
  };
}

/** `timesheet` is locked and editable, and `saved` are its entries. */
export async function setEntries(
  context: Context,
  timesheet: TimesheetRecord,
  saved: TimeEntry[],
  changes: EntryChange[],
): Promise<TimesheetRecord> {
  const { db } = context;
  const { personId } = timesheet;
  const [savedCells, changedCells] = [byCell(saved), byCell(changes)];
  const replaced = saved.filter((entry) => changedCells.has(cellOf(entry)));
  const written = changes
    .filter(({ minutes }) => minutes > 0)
    .map(({ note, ...change }) => ({
      ...change,
      note: note === undefined ? (savedCells.get(cellOf(change))?.note ?? null) : note,
      version: timesheet.version + 1,
    }));
  const after = [...saved.filter((entry) => !replaced.includes(entry)), ...written];
  await checkChanges(context, timesheet.weekStart, changes, saved, after);

  const cells = replaced.map(({ day, projectId }) =>
    and(eq(timeEntries.day, day), eq(timeEntries.projectId, projectId)),
  );
  if (cells.length > 0) await db.delete(timeEntries).where(and(eq(timeEntries.personId, personId), or(...cells)));
  if (written.length > 0) await db.insert(timeEntries).values(written.map((entry) => ({ ...entry, personId })));
  const projects = await findProjectsOf(db, changes);
  const change = {
    action: 'update',
    before: snapshotOf(replaced, projects),
    after: snapshotOf(written, projects),
  } as const;
  return updateTimesheet(context, timesheet, { minutes: sumOf(after) }, change);
}
