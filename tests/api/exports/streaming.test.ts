import { spreadsheetFormats } from '../../../contract/choices';
import { streamPeople } from '../../../server/features/people';
import { batchSize } from '../../../server/platform/database/batches';
import { addPerson, as, backdesk, onCleanUp, sql, startForEachTest } from '../../support/api';
import { csvOf, requestExport, valuesIn } from '../../support/api/exports';
import { addHoursScene } from '../../support/api/hours';

startForEachTest();

const count = 2 * batchSize + 1;
const serials = Array.from({ length: count }, (_, index) => String(index + 1));

function addMany() {
  return sql(
    `insert into people (name, sort_name, search_text, staff_number)
     select 'Namesake', 'namesake', 'namesake', n from generate_series(1, $1::integer) n order by n`,
    count,
  );
}

test('long lists come whole and in order, though their rows tie', async () => {
  const { admin, atlas } = await addHoursScene();
  await addMany();
  await sql(`insert into time_entries select id, '2026-03-02', $1, 1, 60 from people where name = 'Namesake'`, atlas);
  await sql(
    `insert into audit_log (action, record_type, record_id, record_name)
     select 'create', 'roles', n, '' from generate_series(1, $1::integer) n order by n`,
    count,
  );
  const read = async (what: string, header: string, query = {}) =>
    valuesIn(await csvOf(as(admin), what, query), header);

  expect(await read('people', 'Staff number', { q: 'namesake' })).toEqual(serials);
  expect(await read('hours', 'Staff number')).toEqual(serials);
  expect(await read('audit', 'Record ID', { recordType: 'roles', order: 'asc' })).toEqual(serials);
  expect(await read('audit', 'Record ID', { recordType: 'roles' })).toEqual(serials.toReversed());
});

test('a reader who pauses holds no connection, and changes meanwhile repeat and skip nobody', async () => {
  await addMany();
  const { db, pool } = backdesk.database;
  const actor = {
    id: 0,
    name: '',
    sessionId: '',
    grants: { 'people.read': 'all' as const },
    departmentIds: new Set<number>(),
  };
  const read = [];

  for await (const { staffNumber } of await streamPeople({ db, actor }, { sort: 'name', order: 'asc' })) {
    if (read.push(staffNumber) > 1) continue;
    expect(pool.idleCount).toBe(pool.totalCount);
    await sql(
      `update people set sort_name = case staff_number when '1' then 'z' else 'a' end where staff_number in ('1', '2001')`,
    );
  }

  expect(read).toEqual(serials);
});

test.each(spreadsheetFormats)('a failure after a %s file has begun breaks the download', async (format) => {
  const admin = await addPerson({ roles: ['administrator'] });
  // Entries can still be written, but not read.
  await sql('alter table audit_log rename at to gone');
  onCleanUp(() => sql('alter table audit_log rename gone to at'));

  const response = await requestExport(as(admin), 'audit', { format });

  expect(response.status).toBe(200);
  await expect(response.arrayBuffer()).rejects.toMatchObject({ message: 'terminated' });
});
