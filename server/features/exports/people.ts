import type { Unpaged } from '../../../contract/lists';
import type { PeopleQuery, Person } from '../../../contract/people';
import type { Table } from '../../platform/spreadsheets';
import { maySortBy, presentPerson, sortForbidden, streamPeople } from '../people';
import { loadDepartmentPaths } from './department-paths';
import { type Reader, tableOf } from './report';

export async function peopleTable(reader: Reader, query: Unpaged<PeopleQuery>): Promise<Table> {
  const { db, actor, t } = reader;
  if (!maySortBy(actor, query.sort)) throw sortForbidden();
  const records = await streamPeople(reader, query);
  const pathOf = await loadDepartmentPaths(db);
  const rolesOf = ({ roles }: Person): string =>
    roles.map(({ name, builtIn }) => (builtIn ? t(`roles.builtIn.${builtIn}`) : name)).join(t('common.listSeparator'));

  return tableOf(reader, {
    name: 'audit.list.people',
    records,
    present: (person) => presentPerson(actor, person),
    columns: [
      { title: 'people.field.name', width: 20, value: ({ name }) => name },
      {
        title: 'people.field.mobile',
        width: 18,
        isShown: 'people.mobile.read' in actor.grants,
        value: ({ mobile }) => mobile,
      },
      { title: 'exports.column.staffNumber', value: ({ staffNumber }) => staffNumber },
      { title: 'people.field.department', width: 40, value: ({ department }) => pathOf(department?.id) },
      { title: 'people.field.title', width: 24, value: ({ title }) => title },
      { title: 'people.field.email', width: 32, value: ({ email }) => email },
      { title: 'people.field.hiredOn', kind: 'day', value: ({ hiredOn }) => hiredOn },
      {
        title: 'people.field.grade',
        kind: 'number',
        width: 8,
        isShown: 'people.grade.read' in actor.grants,
        value: ({ grade }) => grade,
      },
      {
        title: 'people.field.active',
        value: ({ active }) => t(active ? 'people.status.active' : 'people.status.deactivated'),
      },
      { title: 'people.field.roles', width: 28, value: rolesOf },
    ],
  });
}
