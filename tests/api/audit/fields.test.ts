import { addPerson, addRole, as, sql, startForEachTest } from '../../support/api';
import { requireListedFields } from '../../support/api/backdesk';
import { addHoursScene, entry, monday, save, submitted } from '../../support/api/hours';
import { addPaymentScene, dataOf } from '../../support/api/payments';

startForEachTest();

async function fieldsSeenWith(grants: object, recordType: string) {
  const reader = await addPerson({ roles: [await addRole({ 'audit.read': 'all', ...grants })] });
  const { items } = dataOf(await as(reader).get('/audit', { recordType }));
  return [...new Set(items.flatMap(({ before, after }) => Object.keys({ ...before, ...after })))].sort();
}

test("a field that isn't listed is hidden from everybody, and fails the test that wrote it", async () => {
  const admin = await addPerson({ roles: ['administrator'] });
  await sql(
    `insert into audit_log (action, record_type, record_id, record_name, after) values ('create', 'people', '1', '', $1)`,
    { name: 'Ada', salary: 1, constructor: 2 },
  );

  expect(dataOf(await as(admin).get('/audit')).items[0].after).toEqual({ name: 'Ada' });
  await expect(requireListedFields()).rejects.toThrow('people.salary');

  await sql('set local session_replication_role = replica; delete from audit_log');
});

test('the contents of a request, and who was drawn in, take the right to read all payments', async () => {
  const scene = await addPaymentScene();
  const { id } = await scene.requestIn('approval', { amount: '5000' });
  for (const what of ['copies', 'approvers'])
    dataOf(
      await as(scene.lead).post(`/approvals/payments/${id}/${what}`, {
        personId: scene.colleague.id,
        comment: 'Yours',
      }),
    );

  expect(await fieldsSeenWith({ 'payments.read': 'departments' }, 'payments')).toEqual([
    ...['budgetLine', 'budgetLineId', 'project', 'projectId', 'status'],
  ]);
  expect(await fieldsSeenWith({ 'payments.read': 'all' }, 'payments')).toEqual(
    expect.arrayContaining(['currency', 'receiptHashes', 'approverId', 'personId', 'comment']),
  );
});

test('the contents of a week take the right to read all hours', async () => {
  const { worker, lead, colleague, atlas } = await addHoursScene();
  dataOf(await save(worker, entry(atlas, monday, 2)));
  await submitted(worker);
  const [{ id }] = await sql('select id from timesheets');
  dataOf(await as(lead).post(`/approvals/timesheets/${id}/approvers`, { personId: colleague.id, comment: 'Yours' }));

  expect(await fieldsSeenWith({ 'hours.read': 'own' }, 'timesheets')).toEqual(['status']);
  expect(await fieldsSeenWith({ 'hours.read': 'all' }, 'timesheets')).toEqual(
    expect.arrayContaining(['entries', 'minutes', 'approverId', 'comment']),
  );
});
