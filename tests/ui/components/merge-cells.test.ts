import fc from 'fast-check';
import { isSubtotal, linesOf } from '@/components/mergeCells/lines';
import { spansOf } from '@/components/mergeCells/spans';

fc.configureGlobal({ seed: 20_260_412, numRuns: 300 });

const keys = ['site', 'name', 'floor', 'seats', 'note'];
const columns = ['site', 'floor'].map((key) => ({ key, by: (row) => row[key] }));
const values = fc.constantFrom(0, '', null, 'a');

/** One page of a list in any order, with or without subtotals. */
const tables = fc
  .record({
    all: fc.array(fc.record({ site: values, floor: values }), { maxLength: 40, size: 'max' }),
    sort: fc.constantFrom('none', 'site', 'floor'),
    start: fc.nat(10),
    pageSize: fc.integer({ min: 1, max: 30 }),
    figures: fc.option(fc.subarray(keys.slice(1))),
  })
  .map(({ all, sort, start, pageSize, figures }) => {
    const rows = all.toSorted((a, b) => String(a[sort]).localeCompare(String(b[sort]))).slice(start, start + pageSize);
    const subtotalOf = ({ site }) => ({ label: site, figures: Object.fromEntries(figures.map((key) => [key, 1])) });
    const lines = linesOf(rows, { columns, subtotalOf: figures ? subtotalOf : undefined });
    return { rows, figures, lines, spans: spansOf(lines, keys, columns) };
  });

test('the cells cover the page exactly once', () => {
  fc.assert(
    fc.property(tables, ({ lines, spans }) => {
      const covered = lines.map(() => keys.map(() => 0));
      for (const [y, cells] of spans.entries()) {
        for (const [x, { rowSpan, colSpan }] of cells.entries()) {
          for (let cell = 0; cell < rowSpan * colSpan; cell++)
            covered[y + (cell % rowSpan)][x + Math.floor(cell / rowSpan)]++;
        }
      }
      expect(covered).toEqual(lines.map(() => keys.map(() => 1)));
    }),
  );
});

test('a cell joins the one above exactly when they agree, in its column and the outer one', () => {
  fc.assert(
    fc.property(tables, ({ lines, spans }) => {
      for (const [y, line] of lines.entries()) {
        const above = lines[y - 1];
        const sameSite = Boolean(above) && !isSubtotal(above) && !isSubtotal(line) && above.site === line.site;
        const sameFloor = sameSite && above.floor === line.floor;
        expect(spans[y].map(({ rowSpan }) => rowSpan === 0)).toEqual([sameSite, false, sameFloor, false, false]);
      }
    }),
  );
});

test('rows keep their order, and a subtotal closes each run with its label reaching to the first figure', () => {
  fc.assert(
    fc.property(tables, ({ rows, figures, lines, spans }) => {
      const runEnds = rows.filter((row, index) => rows[index + 1]?.site !== row.site);
      const subtotals = lines.filter(isSubtotal);
      expect(lines.filter((line) => !isSubtotal(line))).toEqual(rows);
      expect(subtotals).toHaveLength(figures ? runEnds.length : 0);
      for (const [index, subtotal] of subtotals.entries()) {
        const y = lines.indexOf(subtotal);
        expect(lines[y - 1]).toBe(runEnds[index]);
        expect(spans[y][0].colSpan).toBe(figures[0] ? keys.indexOf(figures[0]) : keys.length);
        for (const key of figures) expect(spans[y][keys.indexOf(key)].colSpan).toBe(1);
      }
    }),
  );
});
