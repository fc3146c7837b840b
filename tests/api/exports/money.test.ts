import { writeCsv } from '../../../server/platform/spreadsheets/csv';
import { writeXlsx } from '../../../server/platform/spreadsheets/xlsx';
import { addPerson, addRole, as, sql, startForEachTest } from '../../support/api';
import { csvOf, sheetOf, valuesIn } from '../../support/api/exports';
import { addPaymentScene } from '../../support/api/payments';
import { readCsv, readSheet } from '../../support/spreadsheets';

startForEachTest();

test('an amount stays a number, unless Excel would round it', async () => {
  const amounts = ['-12.50', '2568912357893.55', '100000000000000.00', '999999999999999.99'];
  const table = {
    name: '',
    columns: [{ title: 'Amount', kind: 'money' as const }],
    rows: amounts.map((amount) => [amount]),
  };

  expect(valuesIn(readCsv(Buffer.concat(await writeCsv(table).toArray())), 'Amount')).toEqual(amounts);
  const { records } = await readSheet(Buffer.concat(await writeXlsx(table).toArray()));
  expect(valuesIn(records, 'Amount')).toEqual([-12.5, 2568912357893.55, 1e14, '999999999999999.99']);
});

test('payments are those that the reader may see, at the company’s time', async () => {
  const { requester, colleague, finance, requestIn } = await addPaymentScene();
  const paid = await requestIn('paid', { amount: '12.5', account: '006200123456789012345' });
  const inReview = await requestIn('review');
  const draft = await requestIn('draft');
  await sql(`update payments set created_at = '2026-03-14 16:30:05Z' where id = $1`, paid.id);
  const numbers = async (reader: typeof finance, query = {}) =>
    valuesIn(await csvOf(as(reader), 'payments', query), 'Number').map(Number);

  expect((await sheetOf(as(finance), 'payments', { status: 'paid' })).records).toMatchObject([
    {
      Status: 'Paid',
      'Amount (CNY)': 12.5,
      Account: '006200123456789012345',
      Requester: 'Requester',
      Project: 'Fair',
      'Created (Asia/Shanghai)': new Date('2026-03-15T00:30:05Z'),
    },
  ]);
  expect(await numbers(requester)).toEqual([draft.id, inReview.id, paid.id]);
  expect(await numbers(finance, { sort: 'amount', order: 'asc' })).toEqual([paid.id, inReview.id]);
  expect(await numbers(finance, { view: 'waiting' })).toEqual([inReview.id]);
  expect(await numbers(finance, { ids: `${paid.id},${draft.id}` })).toEqual([paid.id]);
  expect(await numbers(colleague)).toEqual([]);
});

test('a project’s budget shows only to those who may see it', async () => {
  const { admin, addProject, requestIn } = await addPaymentScene();
  await requestIn('paid');
  await addProject('Gala', '5.5');
  const readerWith = async (grants: object) =>
    as(await addPerson({ roles: [await addRole({ 'projects.read': 'all', ...grants })] }));

  expect(await csvOf(as(admin), 'projects', { order: 'desc' })).toMatchObject([
    { Name: 'Gala', Code: 'custom_gala', Owner: 'Admin', Members: '7', 'Budget (CNY)': '5.50' },
    { Name: 'Fair', 'Budget (CNY)': '100000.00', 'Paid (CNY)': '100.00' },
  ]);
  expect(valuesIn(await csvOf(await readerWith({ 'budgets.read': 'own' }), 'projects'), 'Budget (CNY)')).toEqual([
    '',
    '',
  ]);
  expect((await sheetOf(await readerWith({}), 'projects')).headers).not.toContain('Budget (CNY)');
  expect(await csvOf(as(await addPerson()), 'projects')).toEqual([]);
});
