import { addPerson, addRole, as, column, listen, refusal, startForEachTest, success } from '../../support/api';
import { addCompany, type Company, createProject, editProject, postProject } from './company';

let company: Company;
let project;

startForEachTest();

beforeEach(async () => {
  company = await addCompany();
  const lines = [{ title: 'Servers', category: 'equipment', amount: '10.5' }];
  project = await createProject(company.admin, {
    name: 'Atlas',
    ownerId: company.owner.id,
    memberIds: [company.lawyer.id],
    lines,
  });
});

test.each([
  ['admin', ['edit', 'archive', 'editBudget', 'lockBudget']],
  ['head', ['edit', 'archive', 'editBudget']],
  ['owner', ['edit', 'archive', 'editBudget']],
  ['finance', ['editBudget', 'lockBudget']],
  ['lawyer', []],
])('%s sees the project, and may do just what `can` says: %j', async (who, can: string[]) => {
  const client = as(company[who]);
  const outcomeOf = (action: string) => (can.includes(action) ? success() : refusal('forbidden'));

  expect(await client.get('/projects')).toMatchObject(success({ total: 1, items: [{ can, budgetTotal: '10.50' }] }));
  expect(await client.get(`/projects/${project.id}`)).toMatchObject(success({ can }));
  expect(await editProject(company[who], project, { name: 'Beacon' })).toMatchObject(outcomeOf('edit'));
  expect(await client.post(`/projects/${project.id}/archive`)).toMatchObject(outcomeOf('archive'));
});

test('outside the scope, no list, count, filter or write shows that it exists', async () => {
  const client = as(company.colleague);
  for (const query of [{}, { q: 'atlas' }, { ids: project.id }, { personId: company.owner.id }]) {
    expect((await client.get('/projects', query)).data).toEqual({ items: [], total: 0, nextCursor: null });
  }
  expect(await client.get(`/projects/${project.id}`)).toMatchObject(refusal('notFound'));
  expect(await editProject(company.colleague, { ...project, version: 99 }, { name: 'B' })).toMatchObject(
    refusal('notFound'),
  );
  expect(await client.post(`/projects/${project.id}/archive`)).toMatchObject(refusal('notFound'));
});

test('it moves with its owner', async () => {
  await as(company.admin).patch(`/people/${company.owner.id}`, { version: 1, departmentId: company.legal.id });
  expect(column(await as(company.head).get('/projects'), 'id')).toEqual([]);
});

test('the budget is neither shown nor writable without its own permission, even in a conflict', async () => {
  const role = await addRole({ 'projects.read': 'all', 'projects.write': 'all', 'people.read': 'all' });
  const planner = await addPerson({ roles: [role] });
  const replies = [
    await as(planner).get('/projects'),
    await as(planner).get(`/projects/${project.id}`),
    await editProject(planner, { ...project, version: 99 }, { name: 'B' }),
  ];

  expect(replies.map(({ outcome }) => outcome)).toEqual(['ok', 'ok', 'stale']);
  expect(JSON.stringify(replies)).not.toMatch(/10\.50|Servers/);
  expect(await editProject(planner, project, { lines: [] })).toMatchObject(refusal('forbidden', 'lines'));
});

test('a project is created only for an owner within the scope', async () => {
  const role = await addRole({
    'projects.read': 'own',
    'projects.create': 'own',
    'projects.write': 'own',
    'people.read': 'all',
  });
  const starter = await addPerson({ roles: [role] });

  expect(await postProject(starter)).toMatchObject(success());
  expect(await postProject(starter, { ownerId: company.owner.id })).toMatchObject(refusal('forbidden', 'ownerId'));
  expect(await postProject(company.head, { ownerId: company.owner.id })).toMatchObject(success());
  expect(await postProject(company.head, { ownerId: company.lawyer.id })).toMatchObject(refusal('invalid', 'ownerId'));
});

test('an owner who hands it over loses it', async () => {
  expect(await editProject(company.owner, project, { ownerId: company.colleague.id })).toMatchObject(
    success({ can: [] }),
  );
  expect(await as(company.owner).get(`/projects/${project.id}`)).toMatchObject(refusal('notFound'));
});

test('a change is announced to those who see it before or after, and to nobody else', async () => {
  const { head, lawyer, colleague, legal } = company;
  const streams = [];
  for (const person of [head, lawyer, colleague, await addPerson({ department: legal })])
    streams.push(await listen(as(person)));

  await editProject(company.owner, project, { memberIds: [colleague.id] });

  const heard = [];
  for (const stream of streams) heard.push(await stream.topics());
  expect(heard).toEqual([['projects'], ['projects'], ['projects'], []]);
});
