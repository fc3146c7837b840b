import { palettes } from '../../../contract/heatmap/palettes';
import { addPerson, addRole, as, refusal, sql, startForEachTest } from '../../support/api';
import { csvOf, sheetOf, valuesIn } from '../../support/api/exports';
import { addHoursScene, entry, type HoursScene, monday, save, submitted, tuesday } from '../../support/api/hours';

let scene: HoursScene;

startForEachTest();

beforeEach(async () => {
  scene = await addHoursScene();
  const { worker, colleague, outsider, atlas, beacon } = scene;
  await sql(`update people set email = lower(name) || '@example.com'`);
  await save(
    worker,
    entry(beacon, monday, 20),
    entry(atlas, tuesday, 24),
    entry(atlas, '2026-03-08', 6, { note: '-ish' }),
  );
  await save(worker, entry(atlas, '2027-01-01', 0, { minutes: 440 }));
  await save(colleague, entry(atlas, monday, 8));
  await save(outsider, entry(atlas, monday, 1));
  await submitted(worker);
});

test('hours come an entry a row, by name and day, within the filters and the reader’s scope', async () => {
  const { admin, lead, worker, outsider, otherTeam, beacon } = scene;
  const hours = async (reader: typeof lead, query = {}) => valuesIn(await csvOf(as(reader), 'hours', query), 'Hours');

  expect(await hours(lead)).toEqual(['8:00', '20:00', '24:00', '6:00', '7:20']);
  expect(await hours(lead, { from: tuesday, to: '2026-03-08' })).toEqual(['24:00', '6:00']);
  expect(await hours(lead, { projectId: beacon })).toEqual(['20:00']);
  expect(await hours(lead, { personIds: outsider.id })).toEqual([]);
  expect(await hours(admin, { departmentId: otherTeam.id })).toEqual(['1:00']);
  expect(await hours(outsider)).toEqual(['1:00']);
  expect((await sheetOf(as(worker), 'hours', { from: '2026-03-08' })).records).toMatchObject([
    {
      Name: 'Worker',
      Email: 'worker@example.com',
      Date: new Date('2026-03-08'),
      Project: 'Atlas',
      'Project code': 'custom_atlas',
      Note: '-ish',
      Department: 'Company/Team',
      'Week status': 'Submitted',
    },
    { Date: new Date('2027-01-01'), 'Week status': 'Not submitted' },
  ]);
  expect(await as(lead).get('/exports/hours', { from: tuesday, to: monday })).toMatchObject(refusal('invalid', 'to'));
});

test('reading hours gives away no email address and no mobile number', async () => {
  const role = await addRole({ 'hours.read': 'all', 'people.read': 'departments' });
  const reader = await addPerson({ roles: [role], department: scene.otherTeam });

  const { headers, records } = await sheetOf(as(reader), 'hours', { to: monday });
  expect(headers).not.toContain('Mobile');
  expect(valuesIn(records, 'Email')).toEqual([null, 'outsider@example.com', null]);
});

test('the heatmap keeps its colours, its figures and its frozen panes', async () => {
  const view = { year: 2026, departmentId: scene.team.id, sort: '-total' };
  const sheet = await sheetOf(as(scene.admin), 'heatmap', view);
  const [week10, week53] = ['W10\n03-02', 'W53\n12-28'];
  const coloursAt = ({ cells, headers }: typeof sheet, row: number, header: string) => {
    const { fill, font } = cells?.get(`${row},${headers.indexOf(header)}`)?.style ?? {};
    return fill?.type === 'pattern' && fill.fgColor ? [`#${fill.fgColor.rgb}`, `#${font?.color?.rgb}`] : null;
  };

  expect(sheet.freezePane).toEqual({ rows: 1, columns: 1 });
  expect(sheet.records).toMatchObject([
    { Name: 'Worker', Total: 57.33, 'Weekly average': 28.67, [week10]: 50, [week53]: 7.33 },
    { Name: 'Colleague', [week10]: 8, [week53]: null },
    { Name: 'Lead', Total: null },
    { Name: 'Total', Total: 65.33, [week10]: 58 },
    { Name: 'Average', [week10]: 29 },
  ]);
  const { standard, safe } = palettes;
  expect([1, 2, 3, 4].map((row) => coloursAt(sheet, row, week10))).toEqual([standard[2], standard[0], null, null]);

  await sql(`update settings set heatmap_limits = '{5, 10, 20, 30, 40, 45, 48}'`);
  const narrowed = await sheetOf(as(scene.admin), 'heatmap', { ...view, palette: 'safe', from: 2 });
  expect([1, 2].map((row) => coloursAt(narrowed, row, week10))).toEqual([safe[7], null]);
});

test('the heatmap and the hours behind it follow the page’s filters and the reader’s scope', async () => {
  const names = async (what: string, query: object) =>
    valuesIn(await csvOf(as(scene.lead), what, { year: 2026, ...query }), 'Name');

  expect(await names('heatmap', { over: 40, running: 1 })).toEqual(['Worker', 'Total', 'Average']);
  expect(await names('heatmap', { q: 'outsider' })).toEqual(['Total', 'Average']);
  expect(await names('heatmap/hours', { q: 'work' })).toEqual(Array(4).fill('Worker'));
  expect(await names('heatmap/hours', { q: 'outsider' })).toEqual([]);
  expect(await names('heatmap/hours', { year: 2027 })).toEqual([]);
});
