import { allBands, bandLabel, bandOf, roundWithinBand } from '@contract/heatmap/bands';
import { palettes } from '@contract/heatmap/palettes';
import { filterRows, sortRows } from '@contract/heatmap/rows';
import { longestRun, summarizeColumns, toSheet } from '@contract/heatmap/sheet';
import { weeksOfYear } from '@contract/weeks';
import fc from 'fast-check';
import { formatsFor } from '@/pages/hours/heatmap/formats';
import { monthsOf } from '@/pages/hours/heatmap/months';
import { nextSort } from '@/pages/hours/heatmap/view';

fc.configureGlobal({ seed: 20_261_228, numRuns: 200 });

const limits = [37.5, 50, 55, 60, 65, 70, 80];
const unfiltered = { q: '', over: undefined, running: 3 };

function sheetOf(table, spellings = []) {
  const people = table.map((minutes, index) => ({ id: index + 1, minutes, spellings: spellings[index] ?? '' }));
  return toSheet({ year: 2026, weeks: weeksOfYear(2026).slice(0, 6), people });
}

const minutes = fc.oneof(fc.constantFrom(0, 3000, 3001), fc.integer({ min: 1, max: 10_080 }));
const tables = fc.array(fc.array(minutes, { minLength: 6, maxLength: 6 }), { maxLength: 12 });
const sum = (values) => values.reduce((total, value) => total + value, 0);
const summary = (values) => ({ sum: sum(values), average: sum(values) / (values.filter(Boolean).length || 1) });

describe('bands', () => {
  test('a limit belongs to the band above it', () => {
    expect(limits.map((hours) => bandOf(hours * 60, limits))).toEqual([1, 2, 3, 4, 5, 6, 7]);
    expect(limits.map((hours) => bandOf(hours * 60 - 1, limits))).toEqual([0, 1, 2, 3, 4, 5, 6]);
    expect(bandOf(498, [8.3])).toBe(1);
    expect([0, 1, 7].map((band) => bandLabel(band, limits))).toEqual(['< 37.5', '37.5–50', '≥ 80']);
  });

  test('whatever the minutes, the hours shown are near them and in their band', () => {
    const misleading = Array.from({ length: 10_080 }, (_, index) => index + 1).filter((exact) => {
      const shown = Math.round(roundWithinBand(exact, limits) * 60);
      return shown === 0 || Math.abs(shown - exact) >= 6 || bandOf(shown, limits) !== bandOf(exact, limits);
    });
    expect(misleading).toEqual([]);
    expect(roundWithinBand(2415, limits)).toBe(40.3);
  });

  function luminance(colour) {
    const channels = colour.match(/\w\w/g).map((hex) => Number.parseInt(hex, 16) / 255);
    const [red, green, blue] = channels.map((part) =>
      part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  }

  test.each(Object.entries(palettes))('text on the %s palette is opaque, at 4.5 to 1 or more', (_, bands) => {
    expect(bands).toHaveLength(allBands.length);
    for (const colours of bands) {
      expect(colours.join()).toMatch(/^#\w{6},#\w{6}$/);
      const [darker, lighter] = colours.map(luminance).sort((a, b) => a - b);
      expect((lighter + 0.05) / (darker + 0.05)).toBeGreaterThanOrEqual(4.5);
    }
  });

  test.each(Object.entries(palettes))('overwork on the %s palette darkens with each band', (_, bands) => {
    const steps = bands.slice(2).map(([fill]) => luminance(fill));
    expect(steps).toEqual(steps.toSorted((a, b) => b - a));
  });
});

test('sums and averages are those of the rows shown, and count only what has hours', () => {
  fc.assert(
    fc.property(tables, (table) => {
      const rows = Uint32Array.from([...table.keys()].filter((index) => index % 3 !== 1));
      const shown = [...rows].map((index) => table[index]);
      expect(summarizeColumns(sheetOf(table), rows)).toEqual({
        total: summary(shown.map(sum)),
        average: summary(shown.map((row) => summary(row).average)),
        weeks: [0, 1, 2, 3, 4, 5].map((week) => summary(shown.map((row) => row[week]))),
      });
    }),
  );
});

test('the filter keeps exactly those with enough weeks in a row above the limit', () => {
  fc.assert(
    fc.property(tables, fc.integer({ min: 1, max: 7 }), (table, running) => {
      const marks = table.map((row) => row.map((amount) => (amount > 3000 ? 'x' : ' ')).join(''));
      expect([...filterRows(sheetOf(table), { q: '', over: 50, running })]).toEqual(
        [...table.keys()].filter((index) => marks[index].includes('x'.repeat(running))),
      );
    }),
  );
  expect(longestRun(Uint16Array.of(3060, 3060, 3000, 3060, 3060, 0), 50)).toEqual({ start: 3, length: 2 });
});

test.each([
  ['ZW', [0]],
  ['张', [0]],
  ['Ｚｏë  mü', [1]],
  ['zoe zhang', []],
  [' ', [0, 1]],
])('a search for "%s" finds %j', (q, found) => {
  const sheet = sheetOf([[], []], ['张伟 zhangwei zw', 'zoe muller zoemuller zm']);
  expect([...filterRows(sheet, { ...unfiltered, q })]).toEqual(found);
});

test('a sort orders by its figure, and leaves equals in the order of their names', () => {
  fc.assert(
    fc.property(tables, fc.constantFrom('total', '-total', 'average', '-average'), (table, sort) => {
      const sheet = sheetOf([...table, ...table]);
      const rows = filterRows(sheet, unfiltered);
      const figure = (index) => summary(table[index % table.length])[sort.includes('total') ? 'sum' : 'average'];
      const sign = sort.startsWith('-') ? -1 : 1;
      expect([...sortRows(sheet, rows, sort)]).toEqual(
        [...rows].sort((a, b) => sign * (figure(a) - figure(b)) || a - b),
      );
    }),
  );
  const sorts = [undefined, 'total', '-total', '-average'];
  expect(sorts.map((sort) => nextSort(sort, 'total'))).toEqual(['total', '-total', undefined, 'total']);
});

test('every year has twelve months, which share out its weeks', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1901, max: 2198 }), (year) => {
      const months = monthsOf(weeksOfYear(year));
      expect(months.map(({ day }) => Number(day.slice(5, 7)))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
      expect(sum(months.map(({ length }) => length))).toBe(weeksOfYear(year).length);
    }),
  );
  expect(monthsOf(weeksOfYear(2026)).at(-1)).toMatchObject({ start: 48, length: 5 });
});

test('a sum of any size fits its cell', () => {
  const short = (locale) => [41.26, 480.5, 4805.4, 198_400].map((hours) => formatsFor(locale).shortHours(hours * 60));
  expect(short('en-US')).toEqual(['41.3', '480.5', '4805', '198K']);
  expect(short('zh-CN')).toEqual(['41.3', '480.5', '4805', '19.8万']);
});
