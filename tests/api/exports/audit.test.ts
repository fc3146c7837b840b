import { addPerson, addRole, as, sql, startForEachTest } from '../../support/api';
import { csvOf, sheetOf, valuesIn } from '../../support/api/exports';

startForEachTest();

test('the log leaves out the fields that its reader may not see', async () => {
  const admin = as(await addPerson({ name: 'Admin', roles: ['administrator'] }));
  const auditor = as(await addPerson({ roles: [await addRole({ 'audit.read': 'all' })] }));
  await admin.post('/people', { name: 'Noor', mobile: '13800000417', grade: 9 });
  await admin.post('/roles', { name: 'Guest', grants: {} });

  const [whole] = await csvOf(admin, 'audit', { recordType: 'people' });
  expect(whole).toMatchObject({
    'Changed by': 'Admin',
    Action: 'Created',
    'Record type': 'Person',
    Record: 'Noor',
    Before: '',
  });
  const { mobile, grade, ...rest } = JSON.parse(whole?.After ?? '');
  expect([mobile, grade]).toEqual(['+8613800000417', 9]);
  expect(valuesIn(await csvOf(auditor, 'audit', { q: 'noor' }), 'After')).toEqual([JSON.stringify(rest)]);

  const [{ id }] = await sql(`select id from audit_log where record_name = 'Guest'`);
  expect(valuesIn(await csvOf(auditor, 'audit', { ids: id }), 'Record')).toEqual(['Guest']);
});

test('a snapshot too long for a cell is cut in a workbook, and whole in CSV', async () => {
  const admin = as(await addPerson({ roles: ['administrator'] }));
  const after = JSON.stringify({ description: 'a'.repeat(40_000) });
  await sql(
    `insert into audit_log (action, record_type, record_id, record_name, after) values ('create', 'roles', '1', '', $1)`,
    after,
  );

  expect(valuesIn(await csvOf(admin, 'audit'), 'After')).toEqual([after]);
  expect(valuesIn((await sheetOf(admin, 'audit', { recordType: 'roles' })).records, 'After')).toEqual([
    `${after.slice(0, 32_766)}…`,
  ]);
});
