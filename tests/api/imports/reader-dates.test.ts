import { faultsOf, noticesIn, read, valuesOf } from '../../support/readings';

describe("the order of a date's parts", () => {
  const fileOf = (dates: string[]) => ['Name,Hired on', ...dates.map((date) => `Ana,${date}`)];

  test.each([
    [['4/5/2026', '13/5/2026'], '2026-05-04'],
    [['4/5/2026', '5/13/2026'], '2026-04-05'],
    [['04.05.2026'], '2026-05-04'],
    [['04.05.2026', '05.13.2026'], '2026-04-05'],
    [['5/5/2026'], '2026-05-05'],
    [['26-04-06 星期一'], '2026-04-06'],
    [['26/04/06 (週一)'], '2026-04-06'],
    [['Sun 26.04.26'], '2026-04-26'],
    [['Tue 14/04/26'], '2026-04-14'],
    [['26-04-06', '26-4-7'], '2026-04-06'],
    [['14/04/26', '14/04/98'], '2026-04-14'],
    [['14/04/26', '98/04/14'], '2014-04-26'],
    [['15.03.21', '30.06.19'], '2021-03-15'],
  ])('is settled by %j', async (dates, hiredOn) => {
    const reading = await read('people', fileOf(dates));
    expect(reading.rows[0]?.value).toMatchObject({ hiredOn });
    expect(reading.cellsOf(2)).toEqual(['Ana', hiredOn]);
  });

  test.each([[['4/5/2026', '2026-05-13']], [['4/5/2026', '13/5/2026', '5/13/2026']]])(
    'is asked for %j',
    async (dates) => {
      expect(await read('people', fileOf(dates))).toMatchObject({ question: { about: 'dateOrder' }, rows: [] });
      const { rows } = await read('people', fileOf(dates), { dateOrder: 'mdy' });
      expect(rows[0]?.value.hiredOn).toBe('2026-04-05');
    },
  );

  test.each([[['26-04-14']], [['26.04.14', '25.01.20']], [['26-04-14', '26-05-15', '26-06-16']]])(
    'may have the year first in %j, so it is asked',
    async (dates) => {
      expect((await read('people', fileOf(dates))).question?.about).toBe('dateOrder');
      expect((await valuesOf('people', fileOf(dates), { dateOrder: 'ymd' }))[0]?.hiredOn).toBe('2026-04-14');
      expect((await valuesOf('people', fileOf(dates), { dateOrder: 'dmy' }))[0]?.hiredOn).toBe('2014-04-26');
    },
  );

  test.each([
    ['hours', ['Name,Hours,Date', 'Ana,8,26.04.14']],
    ['hours', ['Name,Hours,Date', 'Ana,8,24.04.26']],
    ['people', ['Name,Hired on,End date', 'Ana,26-03-16,29-06-20']],
  ] as const)('is asked for %s in %j, where the year first gives likely dates', async (kind, file) => {
    expect((await read(kind, [...file])).question?.about).toBe('dateOrder');
  });

  test("refuses a date whose weekday doesn't fit the chosen order", async () => {
    const faults = await faultsOf('people', fileOf(['26-04-06 星期一']), { dateOrder: 'dmy' });
    expect(faults).toEqual([[2, 1, expect.stringContaining('weekday')]]);
  });

  test.each([
    [['14.04.26,']],
    [['14/04/26,', '15/04/26,']],
    [['26-04-14,', '26-04-15,', '26-04-16,']],
    [['14-04-26,', '15-04-26,', '16-04-26,']],
    [['26-04-14,二']],
  ])('is settled for hours by %j, and pointed out', async (dates) => {
    const reading = await read('hours', ['Name,Hours,Date,星期', ...dates.map((date) => `Ana,8,${date}`)]);
    expect(reading.rows[0]?.value.date).toBe('2026-04-14');
    expect(noticesIn(reading)).toContainEqual(expect.stringMatching(/^Dates are read .* is 2026-04-14/));
  });
});
