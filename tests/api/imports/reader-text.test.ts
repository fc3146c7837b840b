import iconv from 'iconv-lite';
import { importLimits } from '../../../contract/limits';
import { translate } from '../../../server/platform/translate';
import { faultsOf, read, refusal, valuesOf } from '../../support/readings';

const lines = ['姓名,工号,职位', '林岚,007,设计师', 'Renée Okafor,008,"Lead, QA"'];
const text = lines.join('\r\n');
const people = [
  { name: '林岚', staffNumber: '007', title: '设计师' },
  { name: 'Renée Okafor', staffNumber: '008', title: 'Lead, QA' },
];

describe('encodings', () => {
  test.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', false],
    ['utf-16le', true],
    ['utf-16be', false],
    ['utf-16be', true],
    ['gb18030', false],
  ] as const)('reads %s, marked: %s', async (encoding, addBOM) => {
    const { layout, rows } = await read('people', iconv.encode(text, encoding, { addBOM }));
    expect(layout.encoding).toBe(encoding);
    expect(rows.map(({ value }) => value)).toMatchObject(people);
  });

  test.each([
    ...['Müller', 'Zoë', 'Conceição', 'Größe', 'Émile', 'O’Neil', 'Jääskeläinen'].map((name) => [name, 'windows-1252']),
    ...['Müller', 'Zoë', '张三', '王喆', '李玥', 'IT部'].map((name) => [name, 'gb18030']),
    ...['Müller', 'Łóź', 'Иван', 'Νίκος', 'محمد', 'Nguyễn'].map((name) => [name, 'utf-8']),
  ])('reads a lone %s in %s', async (name, encoding) => {
    expect(await valuesOf('people', iconv.encode(`Name\n${name}\n`, encoding))).toMatchObject([{ name }]);
  });

  test.each(['王', '郑伟'])('asks when the bytes of %s could be something else', async (name) => {
    const file = iconv.encode(`Name\n${name}\n`, 'gb18030');
    expect(await read('people', file)).toMatchObject({ question: { about: 'encoding' }, rows: [] });
    expect(await valuesOf('people', file, { encoding: 'gb18030' })).toMatchObject([{ name }]);
  });

  test.each([
    ['Иван Петров', 'windows-1251'],
    ['김민준 박서연', 'euc-kr'],
    ['さくら すずき', 'shift_jis'],
  ])("doesn't take %s in %s for Chinese", async (name, encoding) => {
    const { question } = await read('people', iconv.encode(`Name\n${name}\n`, encoding));
    expect(question && translate('en-US', question.text)).toContain('save the file as CSV UTF-8');
  });

  test('refuses only the row with a broken character', async () => {
    const file = Buffer.concat([Buffer.from(`${text}\nAn`), Buffer.of(0xff), Buffer.from('a,009,')]);
    expect(await faultsOf('people', file)).toEqual([[4, 0, expect.stringContaining("can't be read")]]);
  });
});

describe('separators and quotes', () => {
  test.each([
    ['semicolons', '姓名;工号;职位\n林岚;007;设计师\nRenée Okafor;008;Lead, QA'],
    ['tabs', '\t姓名\t工号\t职位\n\t林岚\t007\t设计师\n\tRenée Okafor\t008\tLead, QA'],
    ['a declared separator', 'sep=^\n姓名^工号^职位\n林岚^007^设计师\nRenée Okafor^008^Lead, QA'],
    ['CR alone', lines.join('\r')],
    ['mixed line ends', `${lines[0]}\r\n${lines[1]}\n${lines[2]}\r`],
    ['a separator after each row', `${lines[0]}\n${lines[1]},\n${lines[2]},`],
    ['spaces of all kinds', '姓名,工号,职位\n\u3000林岚\u200B,\u00A0007 ,设计师\nRenée Okafor, 008, "Lead, QA" '],
    ['a line break in a cell', text.replace('Lead, QA', 'Lead,\r\nQA')],
  ])('reads %s', async (_, file) => {
    expect(await valuesOf('people', [file])).toMatchObject(people);
  });

  test('numbers rows as a spreadsheet does', async () => {
    const { layout, rows } = await read('people', ['sep=,', 'Staff', '', 'Name,Title', 'Ana,"a\nb"', '', ',', 'Bo,']);
    expect([layout.headerRow, ...rows.map(({ number }) => number)]).toEqual([3, 4, 7]);
  });

  test("keeps quotes within text, and takes off the export's guard", async () => {
    const rows = await valuesOf('people', ['Name', 'Jo "JJ" Li', `'=1+1`, `'t Hart`]);
    expect(rows.map(({ name }) => name)).toEqual(['Jo "JJ" Li', '=1+1', "'t Hart"]);
  });

  test.each([
    ['to the end', ['Bo,"Lead', 'Cy,Clerk']],
    ['to the next quote', ['Bo,"Lead', 'Cy,Clerk', 'Di,"Lead, QA"']],
    ['into the next cell', ['"Bo,"Lead"', 'Cy,Clerk', 'Di,Clerk', 'Ed,Clerk']],
  ])('refuses a quote that runs on %s', async (_, rest) => {
    const file = ['Name,Title', 'Al,Clerk', 'Ana,Clerk', '', ...rest];
    await expect(read('people', file)).rejects.toMatchObject(refusal(/Row 5 opens a quote/));
  });

  test('refuses a row that an unquoted comma has shifted', async () => {
    const file = ['Name,Date,Hours,Project,Note', 'Ana,2026-03-16,7,5,Atlas,', 'Ana,2026-03-17,8,Atlas,'];
    expect(await faultsOf('hours', file)).toEqual([[2, null, expect.stringContaining('more cells than the header')]]);
  });
});

describe("files that can't be read", () => {
  const oldOffice = Buffer.from('d0cf11e0a1b11ae1', 'hex');

  test.each([
    [/empty/, Buffer.alloc(0)],
    [/empty/, Buffer.from('\uFEFF\n,,\n')],
    [/no rows below/, Buffer.from('Name,Mobile\n,\n')],
    [/damaged.*\.xlsx/, oldOffice],
    [/password/, Buffer.concat([oldOffice, Buffer.from('EncryptedPackage', 'utf16le')])],
    [/PDF/, Buffer.from('%PDF-1.7')],
    [/web page/, Buffer.from('<html><p>Please sign in')],
    [/XML/, Buffer.from('<?xml version="1.0"?><invoice/>')],
    [/neither text nor/, Buffer.from(Array.from({ length: 2000 }, (_, index) => (index * 37) % 256))],
    [/neither text nor/, Buffer.alloc(2000)],
    [/1,000 columns/, Buffer.from(`Name${',x'.repeat(importLimits.columns)}`)],
    [/50 MB/, Buffer.alloc(importLimits.bytes + 1)],
  ])('says %s', async (cause, file) => {
    await expect(read('people', file)).rejects.toMatchObject(refusal(cause));
  });

  test('refuses too many rows, and lets other work run meanwhile', async () => {
    let turns = 0;
    let next = setImmediate(function count() {
      turns += 1;
      next = setImmediate(count);
    });
    const reading = read('people', [`Name\n${'Ana\n'.repeat(importLimits.rows + 1000)}`]);
    await expect(reading.finally(() => clearImmediate(next))).rejects.toMatchObject(refusal(/500,000 rows/));
    expect(turns).toBeGreaterThan(100);
  });
});
