import {
  addPerson,
  as,
  overlapping,
  refusal,
  sql,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';

let admin: TestPerson;

startForEachTest();

beforeEach(async () => {
  admin = await addPerson({ roles: ['administrator'] });
});

const save = (fields: object) => as(admin).patch('/settings', { version: 1, ...fields });

test('a change reaches everybody, and leaves the other settings alone', async () => {
  const employee = await addPerson();
  const expected = {
    version: 2,
    name: 'Acme',
    timeZone: 'Europe/Berlin',
    currency: 'CNY',
    projectCodePrefix: 'custom_',
    heatmapLimits: [37.5, 50, 55, 60, 65, 70, 80],
    strictControls: false,
    reminderDays: 3,
  };

  expect((await save({ name: 'Acme', timeZone: 'Europe/Berlin' })).data).toEqual(expected);

  expect((await as(employee).get('/settings')).data).toEqual(expected);
  expect((await as(employee).get('/me')).data.company).toEqual(expected);
});

test("the heatmap's limits are the company's to choose", async () => {
  const heatmapLimits = [35, 40.25, 45, 50, 55, 60, 168];

  await save({ heatmapLimits });

  expect(await as(await addPerson()).get('/me')).toMatchObject(success({ company: { heatmapLimits } }));
});

test('of two saves at once, the second gets the current settings', async () => {
  const replies = await overlapping([() => save({ currency: 'EUR' }), () => save({ currency: 'USD' })]);

  expect(replies).toMatchObject([success(), { outcome: 'stale', data: { current: { version: 2, currency: 'EUR' } } }]);
});

test('bad input is refused beside its field', async () => {
  const faults: [string, unknown][] = [
    ['name', ''],
    ['timeZone', 'Mars/Olympus'],
    ['timeZone', '+08:00'],
    ['timeZone', 'asia/shanghai'],
    ['currency', 'RMB'],
    ['heatmapLimits', [40, 50, 60]],
    ['heatmapLimits', [37.5, 50, 50, 60, 65, 70, 80]],
    ['logo', 'acme.png'],
  ];

  for (const [field, value] of faults) expect(await save({ [field]: value })).toMatchObject(refusal('invalid', field));
  expect(await as(admin).get('/settings')).toMatchObject(success({ version: 1 }));
});

test('the database knows every time zone that a browser offers', async () => {
  const known = new Set((await sql('select name from pg_timezone_names')).map(({ name }) => name));

  expect(Intl.supportedValuesOf('timeZone').filter((zone) => !known.has(zone))).toEqual([]);
});
