import fc from 'fast-check';
import { type ImportKind, spreadsheetFormats } from '../../../contract/choices';
import { addDays } from '../../../contract/weeks';
import { addDepartment, addPerson, as, sql, startForEachTest, type TestPerson } from '../../support/api';
import { exported } from '../../support/api/exports';
import { entry, save } from '../../support/api/hours';
import { openImport, refusedIn } from '../../support/api/imports';
import { dataOf } from '../../support/api/payments';

const awkward = [
  '=1+1',
  "'=x",
  "'",
  '-12.50',
  '@a',
  '+86',
  '00417',
  '"',
  '"a"',
  ',',
  ';',
  'a;b',
  '甲部、乙部',
  'R/D',
  'a>b\\c',
  '😀',
  '_x000D_',
  '_x005F_',
  '<&>',
  '张三',
  'é',
  '１２',
  '3/4/26',
  'Total',
  'TRUE',
  ' ',
];

/** As the API stores it: trimmed, and not empty. */
const text = fc
  .array(fc.oneof({ arbitrary: fc.constantFrom(...awkward), weight: 3 }, fc.string({ maxLength: 4 })), {
    minLength: 1,
    maxLength: 3,
  })
  .map((parts) => parts.join('').trim())
  .filter(Boolean);
/** An import tidies a staff number such as `'417`, `417.0` or `４１７`, as a spreadsheet may have left it. */
const isNoNumber = (value: string) => !/^['`]?[a-z]*-?\d[\d.,e+-]*$/i.test(value.normalize('NFKC'));
const orNull = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { freq: 4 });
const daysFrom = (first: string, count: number) => fc.nat(count - 1).map((days) => addDays(first, days));

const anEntry = fc.record({
  project: fc.nat(2),
  // Around New Year, and on days that could be read with day and month swapped.
  day: fc.oneof(daysFrom('2026-12-27', 9), daysFrom('2026-03-01', 12)),
  minutes: fc.oneof(fc.integer({ min: 1, max: 1440 }), fc.constantFrom(1, 60, 1440)),
  note: orNull(text),
});

const aPerson = fc.record({
  name: fc.oneof(text, fc.constant('王伟')),
  staffNumber: orNull(fc.oneof(text.filter(isNoNumber), fc.stringMatching(/^0\d{2,20}$/))),
  mobilePrefix: orNull(fc.constantFrom('+86138000', '+4915112')),
  title: orNull(text),
  hiredOn: orNull(fc.oneof(daysFrom('1900-01-01', 109_573), daysFrom('1900-02-27', 4))),
  grade: orNull(fc.nat(99)),
  active: fc.boolean(),
  department: orNull(fc.nat(4)),
  entries: fc.uniqueArray(anEntry, { maxLength: 3, selector: ({ day }) => day }),
});

const aCompany = fc.record({
  departments: fc.uniqueArray(fc.record({ name: text, parent: fc.nat(4) }), {
    minLength: 5,
    maxLength: 5,
    selector: ({ name }) => name.toLowerCase(),
  }),
  projects: fc.array(fc.oneof(text, fc.constant('Atlas')), { minLength: 3, maxLength: 3 }),
  people: fc.uniqueArray(aPerson, {
    minLength: 16,
    maxLength: 16,
    comparator: (a, b) => a.staffNumber !== null && a.staffNumber.toLowerCase() === b.staffNumber?.toLowerCase(),
  }),
});

type Company = typeof aCompany extends fc.Arbitrary<infer Value> ? Value : never;

let admin: TestPerson;

startForEachTest();

async function create({ departments, projects, people }: Company) {
  const saved: { id: number }[] = [];
  for (const { name, parent } of departments) saved.push(await addDepartment(name, saved[parent]));
  const projectIds: number[] = [];
  for (const [index, name] of projects.entries()) {
    projectIds.push(
      dataOf(await as(admin).post('/projects', { name, code: `custom_p${index}`, ownerId: admin.id })).id,
    );
  }

  for (const [index, { mobilePrefix, department, entries, ...fields }] of people.entries()) {
    const mobile = mobilePrefix && mobilePrefix + String(index).padStart(mobilePrefix.startsWith('+86') ? 5 : 6, '0');
    // Namesakes need something to be told apart by.
    const email = index % 2 === 0 || !(mobile || fields.staffNumber) ? `p.${index}+x@example.com` : null;
    const { id } = await addPerson({ ...fields, mobile, email, department: saved[department ?? -1] });
    for (const { project, day, ...more } of entries) {
      dataOf(await save({ ...admin, id }, entry(projectIds[project] as number, day, 0, more)));
    }
  }
}

/** Everything but the administrator, who is needed to import. */
function empty() {
  return sql(`
    delete from time_entries; delete from timesheets; delete from project_members; delete from projects;
    delete from role_holders where person_id <> ${admin.id}; delete from sessions where person_id <> ${admin.id};
    delete from people where id <> ${admin.id}; delete from departments`);
}

/** Straight from the tables, and without ids. */
function stored() {
  return sql(`
    with recursive paths as (
      select id, array[name] as path from departments where parent_id is null
      union all select child.id, path || child.name from departments child join paths on paths.id = child.parent_id)
    select name, staff_number, mobile, email, title, hired_on::text, grade, active, path,
      array(
        select json_build_array(day, minutes, note, projects.name, code)
        from time_entries join projects on projects.id = project_id where person_id = people.id order by day) as hours
    from people left join paths on paths.id = department_id order by staff_number, mobile, email`);
}

async function importFile(kind: ImportKind, content: Buffer) {
  const file = await openImport(admin, kind, content);
  const { unknownProjects } = await file.preview();
  const options = { projects: unknownProjects.map(({ name }) => ({ name, to: 'create' })) };
  const { status, failure, counts } = await file.run(options);
  if (status !== 'done') throw new Error(`${failure} ${JSON.stringify(refusedIn(await file.preview(options)))}`);
  return counts;
}

const cases = spreadsheetFormats.flatMap((format) => ['en-US', 'zh-CN'].map((language) => ({ format, language })));

test.each(cases.map((each, seed) => ({ ...each, seed })))(
  'people and hours exported as $format in $language are imported as they were',
  async ({ format, language, seed }) => {
    admin = await addPerson({ roles: ['administrator'] });
    const client = as(admin).with({ 'accept-language': language });

    await fc.assert(
      fc.asyncProperty(fc.noBias(aCompany), async (company) => {
        await empty();
        await create(company);
        const original = await stored();
        const [people, hours] = [
          await exported(client, 'people', { format }),
          await exported(client, 'hours', { format }),
        ];

        const unchanged = { create: 0, change: 0, refuse: 0 };
        expect(await importFile('people', people)).toMatchObject({ ...unchanged, keep: original.length });
        expect(await importFile('hours', hours)).toMatchObject(unchanged);
        expect(await stored()).toEqual(original);

        await empty();
        await importFile('people', people);
        await importFile('hours', hours);
        expect(await stored()).toEqual(original);
      }),
      { seed, numRuns: 1, endOnFailure: true },
    );
  },
);
