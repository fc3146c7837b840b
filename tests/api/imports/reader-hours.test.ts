import type { ReadOptions } from '../../../contract/imports';
import { faultsOf, noticesIn, read, refusal, valuesOf } from '../../support/readings';
import { workbookOf } from '../../support/workbooks';

async function entriesIn(file: Buffer | string[], options?: ReadOptions) {
  return (await valuesOf('hours', file, options)).map(({ name, date, minutes }) => `${name} ${date} ${minutes}`);
}

test.each([
  [
    'Jira',
    'Issue key,Author,Started,Time Spent (s),Project,Comment',
    'AT-1,Ana Li,06/Apr/26 2:15 PM,5400,Atlas,Review',
  ],
  [
    'Tempo',
    'Issue Key,Issue summary,Hours,Work date,Username,Full name,Period,Project Key,Project Name,Work Description,Billed Hours',
    'AT-1,Login,1.5,2026-04-06 00:00,ali,Ana Li,0426,AT,Atlas,Review,1',
  ],
  [
    'Odoo',
    'Date,Employee,Project,Task,Description,Quantity',
    'Atlas (1),,,,,1.5\n2026-04-06,Ana Li,Atlas,Login,Review,1.5',
  ],
  ['Taiwan', '日期,員工姓名,專案名稱,工作內容,時數', '2026/4/6,Ana Li,Atlas,Review,1小時30分鐘'],
])('reads hours from %s', async (_, header, row) => {
  expect(await valuesOf('hours', [header, row])).toMatchObject([
    { name: 'Ana Li', date: '2026-04-06', minutes: 90, project: 'Atlas', note: 'Review' },
  ]);
});

describe('the unit of a bare number', () => {
  const fileOf = (title: string, ...counts: number[]) => [
    `Name,Date,${title}`,
    ...counts.map((count) => `Ana,2026-04-06,${count}`),
  ];

  test('is seconds if most are too long for minutes, and that is said', async () => {
    const reading = await read('hours', fileOf('Time Spent', 3600, 28800, 900));
    expect(reading.rows.map(({ value }) => value.minutes)).toEqual([60, 480, 15]);
    expect(noticesIn(reading)).toEqual(['Durations are read as seconds.']);
    expect(await entriesIn(['Name,Date,Time Spent', reading.cellsOf(4).join()])).toEqual(['Ana 2026-04-06 15']);
  });

  test('is asked for if they are only too long for hours', async () => {
    const file = fileOf('工作时长', 15, 480);
    expect((await read('hours', file)).question?.about).toBe('durationUnit');
    expect(await entriesIn(file, { durationUnit: 'minutes' })).toEqual(['Ana 2026-04-06 15', 'Ana 2026-04-06 480']);
  });

  test('is asked for if all could have a point for thousands, or another cell is no number', async () => {
    const file = ['Name;Date;Duration', 'Ana;2026-04-06;7.200'];
    expect((await read('hours', file)).question?.about).toBe('durationUnit');
    expect(await entriesIn(file, { durationUnit: 'seconds' })).toEqual(['Ana 2026-04-06 120']);
    const dirty = [...fileOf('Duration', 15, 480), 'Ana,2026-04-06,n/a'];
    expect((await read('hours', dirty)).question?.about).toBe('durationUnit');
  });

  test('stays hours if the title says so', async () => {
    expect(await faultsOf('hours', fileOf('Hours', 2080))).toEqual([[2, 2, expect.stringContaining('24 hours')]]);
  });

  test.each([9, 10])('is no percentage in the built-in format %d', async (format) => {
    const file = workbookOf([
      {
        rows: [
          ['Name', 'Date', 'Hours'],
          ['Ana', 46118, { value: 0.5, format }],
        ],
      },
    ]);
    expect(await faultsOf('hours', file)).toEqual([[2, 2, expect.stringContaining('50%')]]);
  });
});

describe('hours for a range of days', () => {
  test.each([
    ['Start date,End date', '2026-04-06,2026-04-10'],
    ['From,To', '2026-04-06,2026-04-07'],
    ['开始时间,结束时间', '2026-04-06 09:00,2026-04-07 18:00'],
    ['Week starting', '2026-04-06'],
  ])('are refused under %s', async (titles, dates) => {
    const faults = await faultsOf('hours', [`Name,Hours,${titles}`, `Ana,16,${dates}`]);
    expect(faults).toEqual([[2, expect.any(Number), expect.stringContaining('several days')]]);
  });

  test('are not a night shift, which counts on its first day', async () => {
    const moments = [46118 + 22 / 24, 46119.25].map((value) => ({ value, format: 22 }));
    const reading = await read(
      'hours',
      workbookOf([
        {
          rows: [
            ['Name', 'Hours', 'Start', 'End'],
            ['Ana', 8, ...moments],
          ],
        },
      ]),
    );
    expect(reading.rows).toMatchObject([{ value: { date: '2026-04-06', minutes: 480 } }]);
    expect(noticesIn(reading)).toContainEqual(expect.stringContaining('past midnight'));
  });
});

describe('a timesheet with a column for each day', () => {
  const entries = ['Ana 2026-04-30 480', 'Ana 2026-05-01 450', 'Bo 2026-05-01 60'];
  const fileOf = (days: string) => [
    `Name,Project,${days},Total hours`,
    'Ana,Atlas,8,7:30,15.5',
    'Bo,Atlas,休,1,1',
    'Cy,Atlas,0,-,0',
    'Total,,8,8.5,16.5',
  ];

  test.each(['2026-04-30,2026-05-01', '30/Apr/26,01/May/26', '4/30/2026,5/1/2026', '26-04-30 星期四,26-05-01 星期五'])(
    'is read under %s',
    async (days) => expect(await entriesIn(fileOf(days))).toEqual(entries),
  );

  test.each(['Thu,Fri', '周四,周五', '4/30,5/1', '30.04.,01.05.', '4月30日,5月1日', 'Thu 30 Apr,Fri 1 May'])(
    'needs its first day under %s',
    async (days) => {
      expect((await read('hours', fileOf(days))).question?.about).toBe('firstDay');
      expect((await read('hours', fileOf(days), { firstDay: '2026-04-29' })).question?.about).toBe('firstDay');
      expect(await entriesIn(fileOf(days), { firstDay: '2026-04-30' })).toEqual(entries);
    },
  );

  test("reads a month's form with weekdays below its header, and refuses a day that the month lacks", async () => {
    const file = ['姓名,27,28,29,30,31', ',一,二,三,四,', '林岚,8,,,4,', '周舟,,,,,8'];
    const { rows, unread } = await read('hours', file, { firstDay: '2026-04-27' });
    expect(rows.map(({ value }) => value.date)).toEqual(['2026-04-27', '2026-04-30']);
    expect(unread).toMatchObject([{ number: 4, faults: [{ column: 5 }] }]);
  });

  test.each([
    ['Week starting', '2026-04-27'],
    ['Week starting', '2026-04-26'],
    ['Week ending', '2026-05-03'],
    ['Date', '2026-05-01'],
  ])('takes its week from %s %s', async (title, date) => {
    const file = [`Name,${title},Thu,Fri,Hours`, `Ana,${date},8,7.5,15.5`, `Bo,${date},,1,1`];
    expect(await entriesIn(file)).toEqual(entries);
  });

  test('refuses a whole row for one cell, at that column', async () => {
    const file = ['Name,2026-04-30,2026-05-01', 'Ana,8,sick'];
    expect(await read('hours', file)).toMatchObject({ rows: [], unread: [{ number: 2, faults: [{ column: 2 }] }] });
  });

  test.each([
    [/a week or more apart/, ['Name,2026-04-06,2026-04-13', 'Ana,20,20']],
    [/several periods/, ['Name,Week,Mon,Tue', 'Ana,15,8,8', 'Ana,16,8,8']],
  ])('is refused if %s', async (cause, file) => {
    await expect(read('hours', file)).rejects.toMatchObject(refusal(cause));
  });
});

describe("hours that aren't of the day beside them", () => {
  test.each(['开始日期,截止日期', '起始日期,终止日期', 'Start date,Stop date'])(
    'are refused under %s',
    async (titles) => {
      const faults = await faultsOf('hours', [`Name,${titles},Hours`, 'Ana,2026-03-16,2026-03-18,20']);
      expect(faults).toEqual([[2, 2, expect.stringContaining('several days')]]);
    },
  );

  test('are refused where a column gives their unit as days', async () => {
    const file = ['Employee,Date,Quantity,Unit of Measure', 'Ana,2026-03-16,8,Hours', 'Ana,2026-03-17,1,Days'];
    expect(await faultsOf('hours', file)).toEqual([[3, 3, expect.stringContaining('in days')]]);
  });

  test.each([
    ['Week', '2026-03-16'],
    ['Week starting', '2026-03-23'],
  ])("under Mon, with a Saturday as the row's %s, are of %s", async (title, date) => {
    expect(await valuesOf('hours', [`Name,${title},Mon,Tue`, 'Ana,2026-03-21,8,'])).toMatchObject([{ date }]);
  });
});
