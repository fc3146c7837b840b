import type { HoursFilter } from '../../../contract/exports';
import type { Permission } from '../../../contract/permissions';
import { msg } from '../../../locales/message';
import type { Actor } from '../../platform/access/actor';
import { reaches } from '../../platform/access/scope';
import { refusalAt } from '../../platform/refusal';
import type { Table } from '../../platform/spreadsheets';
import { type ReportedEntry, streamTimeEntries } from '../hours';
import { loadDepartmentPaths } from './department-paths';
import { type Reader, tableOf } from './report';

/** The right to read a person's hours tells who they are, but not how to reach them. */
function presentEntry(actor: Actor, { person, ...entry }: ReportedEntry): ReportedEntry {
  const holds = (permission: Permission): boolean =>
    reaches(actor, permission, { personId: person.id, departmentId: person.departmentId });
  const email = holds('people.read') ? person.email : null;
  return { ...entry, person: { ...person, email, mobile: holds('people.mobile.read') ? person.mobile : null } };
}

export async function hoursTable(reader: Reader, filter: HoursFilter): Promise<Table> {
  const { db, actor, t } = reader;
  if (filter.from && filter.to && filter.to < filter.from) {
    throw refusalAt('to', 'invalid', msg('exports.endsBeforeStart'));
  }
  const records = await streamTimeEntries(reader, filter);
  const pathOf = await loadDepartmentPaths(db);

  return tableOf(reader, {
    name: 'audit.list.hours',
    records,
    present: (entry) => presentEntry(actor, entry),
    columns: [
      { title: 'exports.column.staffNumber', value: ({ person }) => person.staffNumber },
      { title: 'people.field.name', width: 20, value: ({ person }) => person.name },
      {
        title: 'people.field.email',
        width: 32,
        isShown: 'people.read' in actor.grants,
        value: ({ person }) => person.email,
      },
      {
        title: 'people.field.mobile',
        width: 18,
        isShown: 'people.mobile.read' in actor.grants,
        value: ({ person }) => person.mobile,
      },
      { title: 'exports.column.date', kind: 'day', width: 12, value: ({ day }) => day },
      { title: 'exports.column.hours', kind: 'duration', width: 8, value: ({ minutes }) => minutes },
      { title: 'hours.project', width: 32, value: ({ project }) => project.name },
      { title: 'exports.column.projectCode', width: 20, value: ({ project }) => project.code },
      { title: 'hours.note', width: 40, value: ({ note }) => note },
      { title: 'people.field.department', width: 40, value: ({ person }) => pathOf(person.departmentId) },
      {
        title: 'exports.column.weekStatus',
        value: ({ weekStatus }) => t(`timesheets.field.status.${weekStatus ?? 'open'}`),
      },
    ],
  });
}
