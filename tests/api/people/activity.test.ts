import { addDays, todayIn, weekOf } from '../../../contract/weeks';
import { addPerson, as, startForEachTest, type TestPerson } from '../../support/api';
import { addHoursScene, entry, save } from '../../support/api/hours';
import { dataOf } from '../../support/api/payments';

startForEachTest();

test("a person's page lists their projects, hours and requests as far as each role may see them", async () => {
  const { worker, colleague, lead, admin, addProject } = await addHoursScene();
  const [hr, finance] = [await addPerson({ roles: ['hr'] }), await addPerson({ roles: ['finance'] })];
  const projectId = await addProject('Secret', [worker]);
  await addProject('Elsewhere', [colleague]);
  const line = dataOf(
    await as(admin).post(`/projects/${projectId}/budget-lines`, { title: 'Travel', category: 'travel', amount: '100' }),
  );
  const request = { budgetLineId: line.id, amount: '5', purpose: 'Taxi', payee: 'Cab', account: '1' };
  const { id, version } = dataOf(await as(worker).post('/payments', request));
  dataOf(await as(worker).post(`/payments/${id}/submit`, { version }));
  dataOf(await as(worker).post('/payments', { ...request, purpose: 'A draft' }));
  await save(worker, entry(projectId, addDays(weekOf(todayIn('UTC')).start, -7), 8));

  async function seenBy(reader: TestPerson) {
    const projects = dataOf(await as(reader).get('/projects', { personId: worker.id }));
    return {
      projects: projects.items.map(({ name }: { name: string }) => name),
      weeks: dataOf(await as(reader).get(`/hours/${worker.id}/weeks`)).total,
      requests: dataOf(await as(reader).get('/payments', { requesterId: worker.id })).total,
    };
  }

  const shared = ['Atlas', 'Beacon'];
  expect(await seenBy(worker)).toEqual({ projects: [...shared, 'Secret'], weeks: 1, requests: 2 });
  expect(await seenBy(colleague)).toEqual({ projects: shared, weeks: 0, requests: 0 });
  expect(await seenBy(lead)).toEqual({ projects: shared, weeks: 1, requests: 1 });
  expect(await seenBy(hr)).toEqual({ projects: [], weeks: 1, requests: 0 });
  expect(await seenBy(finance)).toEqual({ projects: [...shared, 'Secret'], weeks: 0, requests: 1 });
});
