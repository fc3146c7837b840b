import { eq } from 'drizzle-orm';
import type { Snapshot } from '../../../contract/audit';
import type { Reference } from '../../../contract/fields';
import { weekOf } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import { type Change, recordChange, withFields } from '../../platform/changes';
import { only } from '../../platform/database/sql';
import { audienceOf, type RecordKey } from '../approvals';
import { workerOf } from './policy';
import { selectTimesheets, type TimesheetRecord } from './queries';
import { type TimesheetRow, timesheets } from './tables';

export function keyOf({ id }: TimesheetRecord): RecordKey {
  return { type: 'timesheets', recordId: id };
}

export function nameOfWeek(personName: string, weekStart: string): string {
  const { year, week } = weekOf(weekStart);
  return `${personName} ${year}-W${String(week).padStart(2, '0')}`;
}

export function workerFields({ id, name }: Reference): Snapshot {
  return { worker: name, workerId: id };
}

/** Ends a change: writes `fields`, raises the week's version and adds the audit entry. `timesheet` is locked. */
export async function updateTimesheet(
  context: Context,
  timesheet: TimesheetRecord,
  fields: Partial<TimesheetRow>,
  change: Pick<Change, 'action' | 'before' | 'after'>,
): Promise<TimesheetRecord> {
  const isThis = eq(timesheets.id, timesheet.id);
  await context.db
    .update(timesheets)
    .set({ ...fields, version: timesheet.version + 1 })
    .where(isThis);

  const owners = [workerOf(timesheet)];
  // An approver with a narrow scope hears only of the weeks that they may see.
  const isPrivate = [timesheet.status, fields.status ?? 'open'].every((status) => status === 'open');
  await recordChange(context, {
    ...withFields(change, workerFields(timesheet.person)),
    recordType: 'timesheets',
    record: { id: timesheet.id, name: nameOfWeek(timesheet.person.name, timesheet.weekStart) },
    audience: isPrivate
      ? { permissions: ['hours.read'], owners }
      : await audienceOf(context.db, keyOf(timesheet), owners),
  });
  return only(await selectTimesheets(context, isThis, timesheet.personId));
}
