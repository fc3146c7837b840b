import { seedEmptyDatabase } from '../../../mock/demo/database';
import { addDepartment, addPerson, as, backdesk, sql, startServer, uploadedId } from '../api';
import * as hours from '../api/hours';
import { addPaymentScene, dataOf, delegate, type PaymentScene, walk } from '../api/payments';

/** Requests part of the way through their chains. Their purposes name them, for tests that take them further. */
async function addRequestsUnderWay(scene: PaymentScene) {
  const { requester, colleague, finance, lead, director, chief, admin } = scene;
  const waiting = async (purpose: string, amount: string, by = requester) =>
    walk(
      await scene.draft({ purpose, amount, receiptIds: [await uploadedId(by)] }, by),
      [by, 'submit'],
      [finance, 'handle'],
    );

  await walk(await waiting('After one approval', '20000'), [lead, 'approve']);
  await walk(await waiting('After two approvals', '20000'), [lead, 'approve'], [director, 'approve']);
  await waiting('With the fallback', '300', chief);

  dataOf(await delegate(lead, colleague, '2026-01-01', '2199-12-31'));
  await walk(await waiting('Approved by a delegate', '5000'), [colleague, 'approve']);

  const returned = await walk(await waiting('In a second round', '2000'), [lead, 'approve'], [director, 'return']);
  const changed = dataOf(
    await as(requester).patch(`/payments/${returned.id}`, { version: returned.version, amount: '2500' }),
  );
  await walk(changed, [requester, 'submit'], [finance, 'handle']);
  dataOf(await as(director).post(`/payments/${returned.id}/comments`, { comment: 'Looks right now' }));

  const failed = await walk(
    await waiting('Paid, then failed', '400'),
    [lead, 'approve'],
    [finance, 'pay'],
    [finance, 'fail'],
  );
  await walk(failed, [finance, 'return']);

  const branch = await addDepartment('Branch', scene.division);
  const founder = await addPerson({ name: 'Founder', department: branch, heads: branch });
  const [clerk, successor] = [
    await addPerson({ name: 'Clerk', department: branch }),
    await addPerson({ name: 'Successor' }),
  ];
  await sql('insert into project_members values ($1, $2)', scene.projectId, clerk.id);
  await walk(await waiting('Approved by a former head', '700', clerk), [founder, 'approve']);
  await scene.changeDepartment(branch, { headId: successor.id });
  dataOf(await as(admin).post('/people/deactivate', { ids: [founder.id] }));
}

async function addWeeks({ requester, lead, chief, projectId }: PaymentScene) {
  for (const day of ['2026-03-02', '2026-03-09', '2026-03-16', '2026-03-23'])
    dataOf(await hours.save(requester, hours.entry(projectId, day, 7.5, { note: 'Setting up' })));
  await hours.submitted(requester, '2026-03-09');
  dataOf(await hours.act(lead, 'approve', await hours.submitted(requester, '2026-03-16')));
  dataOf(await hours.act(lead, 'return', await hours.submitted(requester, '2026-03-23')));
  await hours.submitted(chief, '2026-03-09');
}

/** A small demo, and beside it a company that has been run through the API. Gives the reads that stand for it. */
export async function buildCompany(): Promise<string[]> {
  await seedEmptyDatabase(backdesk.database, 8);
  await startServer();
  const scene = await addPaymentScene();
  await addRequestsUnderWay(scene);
  await addWeeks(scene);

  const pathsFrom = async (query: string) => (await sql(query)).map(({ path }) => path);
  const weeks = await pathsFrom(`
    select format('/hours/%s/weeks/%s', person_id, week_start) as path
    from (select *, row_number() over (partition by person_id, status order by week_start desc) from timesheets) week
    where row_number = 1 order by id`);
  const requests = await pathsFrom(`select '/payments/' || id as path from payments order by id`);
  const all = 'pageSize=200';
  const lists = [
    ...['/me', `/people?${all}`, '/departments/tree', `/projects?${all}`, '/delegations', `/hours/waiting?${all}`],
    ...['all', 'mine', 'waiting'].map((view) => `/payments?view=${view}&${all}`),
  ];
  const forAdministrator = [
    ...[`/audit?order=asc&${all}`, '/roles', '/settings', '/setup', '/departments', '/hours/heatmap?year=2026'],
    ...(await pathsFrom(`
      select '/people/' || id as path from people union all select '/projects/' || id from projects
      union all select format('/departments/%s/branch', id) from departments
      union all select format('/payments/%s/receipts/%s', payment_id, file_id) from receipts`)),
    ...[...requests, ...weeks, '/payments?group=project'],
    ...['audit?', 'people?', 'projects?', 'payments?', 'hours?from=2026-03-01&to=2026-03-31&'].map(
      (list) => `/exports/${list}format=csv`,
    ),
  ];
  const { admin, requester, colleague, lead, director } = scene;
  return [
    ...forAdministrator.map((path) => `${admin.id} ${path}`),
    ...(await sql('select id from people where active order by id')).flatMap(({ id }) =>
      lists.map((path) => `${id} ${path}`),
    ),
    ...[requester, colleague, lead, director].flatMap(({ id }) =>
      [...requests.slice(-7), ...weeks.slice(-5)].map((path) => `${id} ${path}`),
    ),
    ...['1', '5000', '50000'].map((amount) => `${requester.id} /payments/chain?amount=${amount}`),
  ];
}
