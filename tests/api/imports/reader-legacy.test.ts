import { type BookType, utils, write } from '@e965/xlsx';
import iconv from 'iconv-lite';
import { importLimits } from '../../../contract/limits';
import { faultsOf, read, refusal, valuesOf } from '../../support/readings';
import { zipOf } from '../../support/workbooks';

const number = (v: number, z: string) => ({ t: 'n', v, z });

function bookOf(bookType: BookType): Buffer {
  const sheet = utils.aoa_to_sheet([
    ['姓名', '工号', '日期', '工时', '备注'],
    ['Zoë 林', number(7, '000'), number(46118, 'yyyy/mm/dd'), number(0.3125, 'h:mm'), '1/2'],
    [null, '007', '2026-04-07', 7.5, 'R&D <b>'],
    ['Bo', 8, '2026-04-07', number(0.5, '0%')],
  ]);
  sheet['!merges'] = [utils.decode_range('A2:A3')];
  const book = utils.book_new(utils.aoa_to_sheet([['Read me']]), 'Notes');
  utils.book_append_sheet(book, sheet, '四月');
  return write(book, { type: 'buffer', bookType });
}

function odsOf(rows: string, declared?: number): Buffer {
  const files = {
    'META-INF/manifest.xml': '<manifest:manifest></manifest:manifest>',
    'styles.xml': '',
    'content.xml': `<office:spreadsheet><table:table table:name="Data">${rows}</table:table></office:spreadsheet>`,
  };
  return zipOf(files, declared ? { 'content.xml': declared } : {});
}

test.each<BookType>(['biff8', 'xlml', 'ods'])('reads the cells, merges and sheets of %s', async (bookType) => {
  const { layout, rows, unread } = await read('hours', bookOf(bookType));
  const zoe = { name: 'Zoë 林', staffNumber: '007', minutes: 450 };
  expect(layout).toMatchObject({ sheet: '四月', sheets: ['Notes', '四月'] });
  expect(rows).toMatchObject([
    { number: 2, value: { ...zoe, date: '2026-04-06', note: '1/2' } },
    { number: 3, value: { ...zoe, date: '2026-04-07', note: 'R&D <b>' } },
  ]);
  expect(unread).toMatchObject([{ number: 4, faults: [{ column: 3 }] }]);
});

test("reads the times and durations of Excel's XML", async () => {
  const cell = (type: string, value: string, style = '') =>
    `<Cell ss:StyleID="${style}"><Data ss:Type="${type}">${value}</Data></Cell>`;
  const row = (time: string) =>
    `<Row>${cell('String', 'Ana')}${cell('DateTime', '2026-04-06T00:00:00.000')}${cell('DateTime', time, 'clock')}</Row>`;
  const file = [
    '<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>',
    '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">',
    '<Styles><Style ss:ID="clock"><NumberFormat ss:Format="[h]:mm"/></Style></Styles><Worksheet ss:Name="Data"><Table>',
    `<Row>${['Name', 'Date', 'Hours'].map((title) => cell('String', title)).join('')}</Row>`,
    `${row('1899-12-31T07:30:00.000')}${row('1900-01-01T00:00:00.000')}</Table></Worksheet></Workbook>`,
  ];
  expect(await valuesOf('hours', file)).toMatchObject([{ date: '2026-04-06', minutes: 450 }, { minutes: 1440 }]);
});

describe('a web page named .xls', () => {
  const pageOf = (rows: string) =>
    `<!DOCTYPE html><html><head><style>td { color: red; }</style></head><body><TABLE border=1>\n<thead><tr><th>姓名<th>工号<th>职位<th>入职日期</thead>${rows}</TABLE>`;

  test.each(['utf-8', 'gb18030', 'utf-16'])('keeps its text as it is, in %s', async (encoding) => {
    const rows = `<tr><td COLSPAN=4>North</td></tr>
      <tr class="odd"> <td><b>Zo&euml;</b> &#26519;</td><td x:str>007</td><td rowspan='2'>1-2<br>R&amp;D &lt;3</td><td>&nbsp;</td></tr>
      <tr><td>TRUE</td><td>1,2</td><td>2020/7/1</td></tr>`;
    expect(await valuesOf('people', iconv.encode(pageOf(rows), encoding))).toMatchObject([
      { name: 'Zoë 林', staffNumber: '007', title: '1-2 R&D <3', hiredOn: null },
      { name: 'TRUE', staffNumber: '1,2', title: '1-2 R&D <3', hiredOn: '2020-07-01' },
    ]);
  });

  test('has its date order asked for', async () => {
    expect((await read('people', [pageOf('<tr><td>Ana<td><td><td>05/06/2026')])).question?.about).toBe('dateOrder');
  });

  test("refuses a cell with an entity that isn't known", async () => {
    const faults = await faultsOf('people', [pageOf('<tr><td>&THORN;ora')]);
    expect(faults).toEqual([[2, 0, expect.stringContaining("can't be read")]]);
  });
});

describe('limits', () => {
  const { bytes, unpackedBytes } = importLimits.legacy;

  test.each([
    [/may have 10 MB/, Buffer.concat([bookOf('biff8'), Buffer.alloc(bytes)])],
    [/may have 10 MB/, Buffer.from('<table>'.padEnd(bytes + 1))],
    [/50 MB when unpacked/, odsOf('', unpackedBytes)],
    [/damaged/, odsOf(' '.repeat(100_000), 100)],
    [/damaged/, bookOf('biff8').subarray(0, 1500)],
  ])('says %s', async (cause, file) => {
    await expect(read('people', file)).rejects.toMatchObject(refusal(cause));
  });

  test('a small file that stands for a billion cells is refused, and other work runs meanwhile', async () => {
    const cell =
      '<table:table-cell table:number-columns-repeated="1000" office:value-type="float" office:value="1"></table:table-cell>';
    // The real limit takes seconds to fill.
    const limit = jest.replaceProperty(importLimits.legacy, 'memoryMegabytes', 48 as 512);
    const ticks = jest.fn();
    const timer = setInterval(ticks, 1);
    const reading = read(
      'people',
      odsOf(`<table:table-row table:number-rows-repeated="1000000">${cell}</table:table-row>`),
    );
    await expect(reading.finally(() => clearInterval(timer))).rejects.toMatchObject(refusal(/48 MB of memory/));
    limit.restore();
    expect(ticks.mock.calls.length).toBeGreaterThan(1);
  });
});
