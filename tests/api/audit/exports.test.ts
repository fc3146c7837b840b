import { exportRoutes } from '../../../contract/exports';
import { checkOnly } from '../../../contract/route';
import { permissionsFor } from '../../../server/features/audit/fields';
import { snapshotOf } from '../../../server/features/exports/snapshot';
import { addPerson, addRole, as, onCleanUp, readReply, refusal, sql, startForEachTest } from '../../support/api';
import { csvOf, requestExport, valuesIn } from '../../support/api/exports';
import { openImport } from '../../support/api/imports';
import { dataOf } from '../../support/api/payments';

let admin;

startForEachTest();

beforeEach(async () => {
  admin = await addPerson({ roles: ['administrator'] });
});

const exportsSeenBy = async (reader) =>
  dataOf(await as(reader).get('/audit', { recordType: 'exports', order: 'asc' })).items;

test('the check of each download gives nothing and writes nothing, and the download writes one entry', async () => {
  const { id } = await openImport(admin, 'people', ['Name,Mobile', 'Ada,12']);
  const paths = [...Object.keys(exportRoutes).map((route) => route.slice('GET '.length)), `/imports/${id}/refused`];

  for (const path of paths) {
    const check = await as(admin).request(`${path}?format=csv`, { headers: { prefer: checkOnly } });
    expect([check.status, await check.text()]).toEqual([204, '']);
    await (await as(admin).request(`${path}?format=csv`)).text();
  }

  expect(await exportsSeenBy(admin)).toMatchObject(
    ['people', 'projects', 'payments', 'audit', 'hours', 'heatmap', 'heatmapHours', 'refusedRows'].map((recordId) => ({
      action: 'export',
      author: { id: admin.id },
      recordId,
      after: { format: 'csv' },
    })),
  );
});

test('a check is refused as its download is, and neither has an entry', async () => {
  const employee = await addPerson();
  const refused = [
    ['people', { sort: 'grade' }, 'forbidden'],
    ['payments', { exceptions: 'any' }, 'forbidden'],
    ['audit', {}, 'forbidden'],
    ['hours', { from: '2026-03-02', to: '2026-03-01' }, 'invalid'],
  ] as const;

  for (const client of [as(employee), as(employee).with({ prefer: checkOnly })])
    for (const [list, query, outcome] of refused)
      expect(await readReply(await requestExport(client, list, query))).toMatchObject(refusal(outcome));

  expect(await exportsSeenBy(admin)).toEqual([]);
});

test('the entry has the filters, and shows the search only to those who may see what it can hold', async () => {
  const auditor = await addPerson({ roles: [await addRole({ 'audit.read': 'all' })] });
  const filters = { format: 'csv', status: 'active' };

  await csvOf(as(admin), 'people', { q: '13800000417', status: 'active' });

  expect((await exportsSeenBy(admin))[0].after).toEqual({ ...filters, search: '13800000417' });
  expect((await exportsSeenBy(auditor))[0].after).toEqual(filters);
  expect(JSON.stringify(await csvOf(as(auditor), 'audit'))).not.toContain('13800000417');
});

test('every filter of every export is listed', () => {
  const filters = Object.values(exportRoutes).flatMap(({ query }) => Object.keys(query.shape));
  const written = snapshotOf('hours', Object.fromEntries(filters.map((filter) => [filter, 1])));

  expect(Object.keys(written).filter((field) => !permissionsFor('exports', field))).toEqual([]);
});

test('an export of the log holds the exports before it, but not itself', async () => {
  expect(await csvOf(as(admin), 'audit')).toEqual([]);
  expect(valuesIn(await csvOf(as(admin), 'audit', { language: 'zh-CN' }), '记录')).toEqual(['审计日志']);
});

test("nothing is sent if the entry can't be written", async () => {
  await sql('alter table audit_log add constraint out_of_order check (false)');
  onCleanUp(() => sql('alter table audit_log drop constraint out_of_order'));

  expect(await readReply(await requestExport(as(admin), 'people'))).toMatchObject(refusal('internal'));
});
