import { words } from '../../../contract/language';
import type { Unpaged } from '../../../contract/lists';
import type { PeopleQuery, Person } from '../../../contract/people';
import type { Table } from '../../platform/spreadsheets';
import { maySortBy, presentPerson, sortForbidden, streamPeople } from '../people';
import { loadDepartmentPaths } from './department-paths';
import { roleLabels } from './labels';
import { type Reader, tableOf } from './report';
import { titles } from './titles';

const statuses = { active: words('Active', '在职'), deactivated: words('Deactivated', '已停用') };
const listSeparator = words(', ', '、');

export async function peopleTable(reader: Reader, query: Unpaged<PeopleQuery>): Promise<Table> {
  const { db, actor, say } = reader;
  if (!maySortBy(actor, query.sort)) throw sortForbidden();
  const records = await streamPeople(reader, query);
  const pathOf = await loadDepartmentPaths(db);
  const rolesOf = ({ roles }: Person): string =>
    roles.map(({ name, builtIn }) => (builtIn ? say(roleLabels[builtIn]) : name)).join(say(listSeparator));

  return tableOf(reader, {
    name: words('People', '人员'),
    records,
    present: (person) => presentPerson(actor, person),
    columns: [
      { title: titles.name, width: 20, value: ({ name }) => name },
      { title: titles.mobile, width: 18, isShown: 'people.mobile.read' in actor.grants, value: ({ mobile }) => mobile },
      { title: titles.staffNumber, value: ({ staffNumber }) => staffNumber },
      { title: titles.department, width: 40, value: ({ department }) => pathOf(department?.id) },
      { title: words('Title', '职位'), width: 24, value: ({ title }) => title },
      { title: titles.email, width: 32, value: ({ email }) => email },
      { title: words('Hired on', '入职日期'), kind: 'day', value: ({ hiredOn }) => hiredOn },
      {
        title: words('Grade', '职级'),
        kind: 'number',
        width: 8,
        isShown: 'people.grade.read' in actor.grants,
        value: ({ grade }) => grade,
      },
      { title: titles.status, value: ({ active }) => say(active ? statuses.active : statuses.deactivated) },
      { title: words('Roles', '角色'), width: 28, value: rolesOf },
    ],
  });
}
