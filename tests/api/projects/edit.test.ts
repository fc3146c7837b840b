import { projectLimits } from '../../../contract/limits';
import {
  addPerson,
  as,
  column,
  overlapping,
  refusal,
  sortedOutcomes,
  sql,
  startForEachTest,
  success,
} from '../../support/api';
import { addCompany, type Company, createProject, editProject, postProject } from './company';

let company: Company;
let project;

startForEachTest();

beforeEach(async () => {
  company = await addCompany();
  const fields = { name: 'Atlas', startsOn: '2026-03-01', ownerId: company.owner.id, memberIds: [company.lawyer.id] };
  project = await createProject(company.admin, fields);
});

const readLog = () => as(company.admin).get('/audit', { recordType: 'projects' });

test('a change keeps the fields that it does not name', async () => {
  const { data } = await editProject(company.admin, project, { status: 'onHold' });
  expect(data).toEqual({ ...project, status: 'onHold', version: project.version + 1 });
});

test('of two changes at once, the second gets the result of the first', async () => {
  const replies = await overlapping(['B', 'C'].map((name) => () => editProject(company.owner, project, { name })));
  expect(sortedOutcomes(replies)).toEqual(['ok', 'stale']);
  expect(replies[1].data.current).toEqual(replies[0].data);
});

test('a refused change leaves nothing behind, not even its budget', async () => {
  const lines = [{ title: 'Servers', category: 'equipment', amount: '1' }];
  expect(await editProject(company.admin, project, { endsOn: '2026-02-28', lines })).toMatchObject(
    refusal('invalid', 'endsOn'),
  );
  expect((await as(company.admin).get(`/projects/${project.id}`)).data).toEqual(project);
  expect(column(await readLog(), 'action')).toEqual(['create']);
});

test('the log tells namesakes apart', async () => {
  await editProject(company.owner, project, { memberIds: [company.colleague.id] });
  expect((await readLog()).data.items[0]).toMatchObject({
    action: 'update',
    recordName: 'Atlas',
    before: { owner: 'Olga (001)', members: ['张伟 (003)'] },
    after: { members: ['张伟 (002)'] },
  });
});

describe('members', () => {
  test('may stay though the editor cannot see them or they have left, and count once', async () => {
    const { admin, owner, lawyer, colleague } = company;
    await as(admin).post('/people/deactivate', { ids: [lawyer.id] });

    const { data } = await editProject(owner, project, { memberIds: [lawyer.id, colleague.id, colleague.id] });

    expect(data).toMatchObject({ memberCount: 2, members: [{ id: colleague.id }, { id: lawyer.id, active: false }] });
    expect(Object.keys(data.members[1]).sort()).toEqual(['active', 'department', 'id', 'name', 'staffNumber']);
  });

  test('and owners can only be added while active and in sight', async () => {
    const gone = await addPerson({ active: false, department: { id: company.owner.departmentId as number } });
    for (const id of [gone.id, company.finance.id, 999_999]) {
      expect(await editProject(company.owner, project, { memberIds: [id] })).toMatchObject(
        refusal('invalid', 'memberIds'),
      );
      expect(await editProject(company.owner, project, { ownerId: id })).toMatchObject(refusal('invalid', 'ownerId'));
    }
  });

  test('number up to the limit', async () => {
    const rows = await sql(
      'insert into people (name, sort_name, search_text) select n, n, n from generate_series(0, $1::int) n returning id',
      projectLimits.members,
    );
    const memberIds = rows.map(({ id }) => id);

    expect(await postProject(company.admin, { memberIds })).toMatchObject(refusal('invalid', 'memberIds'));
    expect(await postProject(company.admin, { memberIds: memberIds.slice(1) })).toMatchObject(
      success({ memberCount: projectLimits.members }),
    );
  });
});

test('an archived project is read-only until it is restored, and each refusal names its cause', async () => {
  const { owner, lawyer } = company;
  const post = (action: string, person = owner) => as(person).post(`/projects/${project.id}/${action}`);
  expect((await post('restore')).message).toMatch(/isn't archived/);

  const { data: archived } = await post('archive');
  expect(archived).toMatchObject({ archived: true, can: ['restore'] });
  expect((await editProject(owner, archived, { name: 'B' })).message).toMatch(/is archived/);
  expect((await editProject(lawyer, archived, { name: 'B' })).message).toMatch(/Your roles/);
  expect(await post('restore', lawyer)).toMatchObject(refusal('forbidden'));

  const { data: restored } = await post('restore');
  expect(await editProject(owner, restored, { name: 'B' })).toMatchObject(success({ archived: false }));
  expect(column(await readLog(), 'action')).toEqual(['update', 'restore', 'archive', 'create']);
});
