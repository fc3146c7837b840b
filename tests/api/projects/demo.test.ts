import { demoAccounts } from '../../../mock/company/accounts';
import { seedEmptyDatabase } from '../../../mock/demo/database';
import {
  addSession,
  as,
  backdesk,
  column,
  emptyDatabaseForEachTest,
  sql,
  startServer,
  success,
} from '../../support/api';

emptyDatabaseForEachTest();

async function signedIn(role: string) {
  const mobile = `+86${demoAccounts.find((account) => account.role === role)?.mobile}`;
  const [person] = await sql('select id, sign_in_epoch as "signInEpoch" from people where mobile = $1', mobile);
  return { id: person.id, client: as(await addSession(person)) };
}

test('every demo account has projects to see, and the demo takes new ones', async () => {
  await seedEmptyDatabase(backdesk.database, 100, { withHours: false });
  await startServer();

  for (const { role } of demoAccounts) {
    const { client } = await signedIn(role);
    const list = await client.get('/projects', { status: 'active' });
    expect(list.data.total).toBeGreaterThanOrEqual(2);
    expect(column(list, 'budgetTotal')).not.toContain('0.00');
    if (role === 'employee') expect(column(list, 'can').flat()).toContain('edit');
  }

  const head = await signedIn('departmentHead');
  const { code } = (await head.client.get('/projects/code-proposal')).data;
  expect(await head.client.post('/projects', { name: 'New', code, ownerId: head.id })).toMatchObject(success());
});
