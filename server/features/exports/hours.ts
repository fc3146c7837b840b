import type { HoursFilter } from '../../../contract/exports';
import { words } from '../../../contract/language';
import type { Permission } from '../../../contract/permissions';
import type { Actor } from '../../platform/access/actor';
import { reaches } from '../../platform/access/scope';
import { refusalAt } from '../../platform/refusal';
import type { Table } from '../../platform/spreadsheets';
import { type ReportedEntry, streamTimeEntries } from '../hours';
import { loadDepartmentPaths } from './department-paths';
import { weekStatusLabels } from './labels';
import { type Reader, tableOf } from './report';
import { titles } from './titles';

/** The right to read a person's hours tells who they are, but not how to reach them. */
function presentEntry(actor: Actor, { person, ...entry }: ReportedEntry): ReportedEntry {
  const holds = (permission: Permission): boolean =>
    reaches(actor, permission, { personId: person.id, departmentId: person.departmentId });
  const email = holds('people.read') ? person.email : null;
  return { ...entry, person: { ...person, email, mobile: holds('people.mobile.read') ? person.mobile : null } };
}

export async function hoursTable(reader: Reader, filter: HoursFilter): Promise<Table> {
  const { db, actor, say } = reader;
  if (filter.from && filter.to && filter.to < filter.from) {
    throw refusalAt('to', 'invalid', words("The last day can't come before the first.", '结束日期不能早于开始日期。'));
  }
  const records = await streamTimeEntries(reader, filter);
  const pathOf = await loadDepartmentPaths(db);

  return tableOf(reader, {
    name: words('Hours', '工时'),
    records,
    present: (entry) => presentEntry(actor, entry),
    columns: [
      { title: titles.staffNumber, value: ({ person }) => person.staffNumber },
      { title: titles.name, width: 20, value: ({ person }) => person.name },
      { title: titles.email, width: 32, isShown: 'people.read' in actor.grants, value: ({ person }) => person.email },
      {
        title: titles.mobile,
        width: 18,
        isShown: 'people.mobile.read' in actor.grants,
        value: ({ person }) => person.mobile,
      },
      { title: words('Date', '日期'), kind: 'day', width: 12, value: ({ day }) => day },
      { title: words('Hours', '工时'), kind: 'duration', width: 8, value: ({ minutes }) => minutes },
      { title: titles.project, width: 32, value: ({ project }) => project.name },
      { title: words('Project code', '项目编号'), width: 20, value: ({ project }) => project.code },
      { title: words('Note', '备注'), width: 40, value: ({ note }) => note },
      { title: titles.department, width: 40, value: ({ person }) => pathOf(person.departmentId) },
      { title: words('Week status', '周状态'), value: ({ weekStatus }) => say(weekStatusLabels[weekStatus ?? 'open']) },
    ],
  });
}
