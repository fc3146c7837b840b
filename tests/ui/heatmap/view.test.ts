import fc from 'fast-check';
import { indexesToDraw, moveBy, offsetShowing, spanInView } from '@/pages/hours/heatmap/grid/geometry';
import { defaultView, formatView, parseView } from '@/pages/hours/heatmap/view';

fc.configureGlobal({ seed: 20_261_228, numRuns: 200 });

const between = (min, max) => fc.integer({ min, max });
const optional = (values) => fc.option(values, { nil: undefined });

test('any view comes back from its address', () => {
  const views = fc.record({
    year: optional(between(1901, 2198)),
    departmentId: optional(between(1, 9999)),
    q: fc.string({ unit: 'grapheme' }),
    over: optional(between(0, 336).map((halves) => halves / 2)),
    running: between(1, 53),
    sort: optional(fc.constantFrom('total', '-total', 'average', '-average')),
    from: between(0, 7),
    to: between(1, 8),
    palette: fc.constantFrom('standard', 'safe'),
    personId: optional(between(1, 9999)),
    week: optional(between(1, 53)),
  });
  fc.assert(
    fc.property(
      views.filter(({ from, to }) => from < to),
      (view) => {
        expect(parseView(formatView(view))).toEqual(view);
      },
    ),
  );
  expect(formatView(defaultView)).toBe('');
});

test('nonsense in the address counts as absent', () => {
  const nonsense = '?year=20.5&departmentId=1e12&over=&running=0&sort=name&from=8&to=x&palette=x&personId=-1&week=54';
  expect(parseView(nonsense)).toEqual(defaultView);
  expect(parseView('?from=5&to=2')).toMatchObject({ from: 5, to: 8 });
});

test('what is drawn covers the view and the held row, and little else', () => {
  fc.assert(
    fc.property(between(0, 20_000), between(28, 900), between(0, 799), (offset, extent, held) => {
      const drawn = indexesToDraw(spanInView(offset, extent, 28, 2), 800, held);
      const inView = [...Array(800).keys()].filter((row) => (row + 1) * 28 > offset && row * 28 < offset + extent);
      expect(drawn).toEqual(expect.arrayContaining([...inView, held]));
      expect(drawn).toEqual([...new Set(drawn)].sort((a, b) => a - b));
      expect(drawn.length).toBeLessThanOrEqual(inView.length + 5);
    }),
  );
});

test('showing a row scrolls by whole rows, and no further than needed', () => {
  expect([2, 12, 30].map((row) => offsetShowing(row, 100, 95, 10))).toEqual([20, 100, 220]);
});

test.each([
  [{ key: 'ArrowLeft' }, { row: 4, column: 6 }],
  [{ key: 'PageUp' }, { row: -1, column: 7 }],
  [{ key: 'PageDown' }, { row: 11, column: 7 }],
  [{ key: 'End' }, { row: 4, column: 55 }],
  [
    { key: 'End', ctrlKey: true },
    { row: 9, column: 55 },
  ],
  [
    { key: 'Home', metaKey: true },
    { row: 0, column: 0 },
  ],
  [{ key: 'a' }, undefined],
])('%j leads to %j', (event, target) => {
  expect(moveBy(event, { row: 4, column: 7 }, { row: 11, column: 55 }, 20)).toEqual(target);
});
