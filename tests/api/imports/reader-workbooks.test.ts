import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { importLimits } from '../../../contract/limits';
import { writeXlsx } from '../../../server/platform/spreadsheets/xlsx';
import { faultsOf, read, refusal, valuesOf } from '../../support/readings';
import { partsOf, type TestCell, workbookOf, zipOf } from '../../support/workbooks';

const sheetPath = 'xl/worksheets/sheet1.xml';
const rows = [
  ['Name', 'Staff number'],
  ['Ana', '007'],
];
const hoursHeader = ['Name', 'Date', 'Hours', 'Project'];
const personWith = (title: string, cell: TestCell) => [
  {
    rows: [
      ['Name', title],
      ['Ana', cell],
    ],
  },
];

describe('cells', () => {
  test.each<[TestCell, string]>([
    [7, '7'],
    [{ value: 7, format: '000' }, '007'],
    [{ value: 7, format: '"E"0000' }, 'E0007'],
    [{ value: 12345, format: '#,##0.00' }, '12345'],
    [{ value: 202603150001, format: '0.00E+00' }, '202603150001'],
    [{ xml: '><f>0.1+0.2</f><v>0.30000000000000004</v>' }, '0.3'],
    [{ xml: ' t="str"><f>"A"&amp;7</f><v>A&amp;7</v>' }, 'A&7'],
    [{ xml: ' t="b"><v>1</v>' }, 'TRUE'],
    [{ xml: ' t="s"><v>0</v>' }, '東京 7'],
    [{ xml: ' t="inlineStr"><is><r><t>A_x000D_\n</t></r><!-- <t> --><r><t><![CDATA[<7>]]></t></r></is>' }, 'A <7>'],
  ])('reads %j as %s', async (cell, staffNumber) => {
    const richText =
      '<r><rPr><b/></rPr><t>東京</t></r><r><t xml:space="preserve"> 7</t></r><rPh><t>トウキョウ</t></rPh>';
    const file = workbookOf(personWith('Staff number', cell), { sharedStrings: [richText] });
    expect(await valuesOf('people', file)).toMatchObject([{ staffNumber }]);
  });

  test.each<[TestCell, RegExp]>([
    [{ xml: '><f>A1</f>' }, /without its result/],
    [{ xml: '><f>A1</f><v/>' }, /without its result/],
    [{ xml: ' t="e"><v>#N/A</v>' }, /formula's error/],
    [{ xml: '><v>110101199003070000</v>' }, /digits are lost/],
  ])('refuses %j', async (cell, cause) => {
    const faults = await faultsOf('people', workbookOf(personWith('Staff number', cell)));
    expect(faults).toEqual([[2, 1, expect.stringMatching(cause)]]);
  });

  test.each<[TestCell, boolean]>([
    [{ value: 46096, format: 14 }, false],
    ...[31, 34, 35, 55, 56].map((format): [TestCell, boolean] => [{ value: 46096, format }, false]),
    [{ value: 46096.99, format: 'yyyy"年"m"月"d"日" h:mm' }, false],
    [{ value: 44634, format: '[$-F800]dddd, mmmm dd, yyyy' }, true],
    [46096, false],
    [44634, true],
    [{ xml: ' t="d"><v>2026-03-15T00:00:00Z</v>' }, false],
  ])('reads the date %j, from 1904: %s', async (cell, date1904) => {
    const file = workbookOf(personWith('Hired on', cell), { date1904 });
    expect(await valuesOf('people', file)).toMatchObject([{ hiredOn: '2026-03-15' }]);
  });

  test.each(['Asia/Shanghai', 'America/Los_Angeles'])('gives a date cell the same day in %s', async (TZ) => {
    const folder = await mkdtemp(join(tmpdir(), 'backdesk-reader-'));
    try {
      const path = join(folder, 'people.xlsx');
      const ends = [46096, 46096.999].map((value) => ['Ana', { value, format: 22 }]);
      await writeFile(path, workbookOf([{ rows: [['Name', 'Hired on'], ...ends] }]));
      const command = ['lib/backdesk.js', 'import', 'people', path, '--check'];
      const { stdout } = await promisify(execFile)(process.execPath, command, { env: { ...process.env, TZ } });
      expect(stdout.match(/\d{4}-\d\d-\d\d/g)).toEqual(['2026-03-15', '2026-03-15']);
    } finally {
      await rm(folder, { recursive: true });
    }
  });

  test.each<[TestCell, number]>([
    [7.5, 450],
    [{ value: 7.5, format: '0"h"' }, 450],
    [{ value: 0.3125, format: 20 }, 450],
    [{ value: 0.3125, format: 22 }, 450],
    [{ value: 0.3125, format: 55 }, 450],
    [{ value: 0.3125, format: 'h:mm AM/PM' }, 450],
    [{ value: 1, format: '[h]:mm' }, 1440],
    [{ xml: ' t="d"><v>1899-12-31T07:30:00</v>' }, 450],
  ])('reads the duration %j', async (cell, minutes) => {
    const file = workbookOf([{ rows: [hoursHeader, ['Ana', 46096, cell]] }]);
    expect(await valuesOf('hours', file)).toMatchObject([{ minutes }]);
  });

  test('reads what the export writes', async () => {
    async function* entries() {
      for (let index = 0; index < 500; index += 1) yield ['=1+1', '2026-03-15', 20, `研发 <${index}> & co`];
    }
    const kinds = ['text', 'day', 'duration', 'text'] as const;
    const columns = hoursHeader.map((title, index) => ({ title, kind: kinds[index] }));
    const values = await valuesOf('hours', await buffer(writeXlsx({ columns, rows: entries() })));
    expect(values).toMatchObject(
      Array.from({ length: 500 }, (_, index) => ({ name: '=1+1', minutes: 20, project: `研发 <${index}> & co` })),
    );
  });
});

describe('sheets', () => {
  test('gives merged cells to each row, and leaves totals out', async () => {
    const sheet = {
      rows: [
        hoursHeader,
        ['Ana', 46096, 4, 'Atlas'],
        [null, null, 4],
        [null, null, 8, '小计'],
        [null, null, { xml: '><f>SUBTOTAL(9,C2:C3)</f>' }],
      ],
      merges: ['A2:A4', 'B2:B4', 'D2:D3'],
    };
    const entry = { name: 'Ana', date: '2026-03-15', minutes: 240, project: 'Atlas' };
    expect(await valuesOf('hours', workbookOf([sheet]))).toMatchObject([entry, entry]);
  });

  test("doesn't count merged hours twice", async () => {
    const sheet = {
      rows: [hoursHeader, ['Ana', 46096, 8, 'Atlas'], ['Ana', 46096, null, 'Borealis']],
      merges: ['C2:C3'],
    };
    expect(await faultsOf('hours', workbookOf([sheet]))).toEqual([[3, 2, expect.stringContaining('missing')]]);
  });

  test('reads a header of two rows', async () => {
    const sheet = {
      rows: [
        ['姓名', '联系方式'],
        [null, '手机', '邮箱'],
        ['林岚', 13900002001, 'lan@example.com'],
      ],
      merges: ['A1:A2', 'B1:C1'],
    };
    expect(await valuesOf('people', workbookOf([sheet]))).toMatchObject([{ name: '林岚', email: 'lan@example.com' }]);
  });

  test('finds the data behind other sheets', async () => {
    const file = workbookOf([
      { name: 'Chart', chart: true },
      { name: 'Empty' },
      { name: 'Old', hidden: true, rows },
      { name: 'Help', rows: [['How to fill in'], ['Name', 'Required'], ['Title', 'Optional']] },
      { name: 'Staff', rows },
    ]);
    expect((await read('people', file)).layout).toMatchObject({
      sheet: 'Staff',
      sheets: ['Empty', 'Old', 'Help', 'Staff'],
    });
  });

  test('asks which of two fitting sheets is meant', async () => {
    const south = [
      ['Name', 'Staff number', 'Title'],
      ['Bo', '008', 'Clerk'],
    ];
    const file = workbookOf([
      { name: 'North', rows },
      { name: 'South', rows: south },
    ]);
    expect((await read('people', file)).question?.about).toBe('sheet');
    expect(await valuesOf('people', file, { sheet: 'North' })).toMatchObject([{ name: 'Ana' }]);
    await expect(read('people', file, { sheet: 'West' })).rejects.toMatchObject(refusal(/North, South/));
  });

  test('reads strict XML with prefixes and without cell references', async () => {
    const parts = Object.entries(partsOf([{ rows }])).map(([path, xml]) => [
      path,
      xml
        .replaceAll('schemas.openxmlformats.org/officeDocument/2006', 'purl.oclc.org/ooxml/officeDocument')
        .replace(/<(\/?)(?=[a-z])/g, '<$1x:')
        .replace(/ r="\w+"/g, ''),
    ]);
    expect(await valuesOf('people', zipOf(Object.fromEntries(parts)))).toMatchObject([{ staffNumber: '007' }]);
  });

  test('ignores formatting, however far it reaches', async () => {
    const file = workbookOf([{ rows, moreRows: '<row r="1048576"><c r="XFD1048576" s="0"/></row>' }]);
    expect(await valuesOf('people', file)).toHaveLength(1);
  });
});

describe("workbooks that can't be read", () => {
  const parts: Record<string, string> = partsOf([{ rows }]);

  test.each([
    [/damaged/, zipOf(parts).subarray(0, 500)],
    [/damaged/, zipOf({ ...parts, [sheetPath]: String(parts[sheetPath]).replace(/<\/row><\/sheetData>.*/, '') })],
    [/damaged/, zipOf(parts, { [sheetPath]: 100 })],
    [/300 MB when unpacked/, zipOf(parts, { [sheetPath]: importLimits.unpackedBytes })],
    [/1,000 columns/, workbookOf([{ rows, moreRows: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }])],
    [/empty/, workbookOf([{}])],
    [/\.ods/, zipOf({ 'content.xml': '' })],
    [/\.xlsb/, zipOf({ 'xl/workbook.bin': '' })],
    [/Numbers/, zipOf({ 'Index/Document.iwa': '' })],
    [/ZIP archive/, zipOf({ 'people.csv': 'Name' })],
  ])('says %s', async (cause, file) => {
    await expect(read('people', file)).rejects.toMatchObject(refusal(cause));
  });
});
