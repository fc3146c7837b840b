import fc from 'fast-check';
import { parseBlock, placeBlock } from '@/pages/hours/week/block';

fc.configureGlobal({ seed: 20_261_228, numRuns: 500 });

const cell = fc.constantFrom('', '8', '7,5', '7:30', 'sick');
const tables = fc
  .integer({ min: 1, max: 8 })
  .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 }));
const copy = (table, lineBreak = '\n') => table.map((row) => row.join('\t') + lineBreak).join('');

test('a copied table comes back cell for cell, whatever its line breaks', () => {
  fc.assert(
    fc.property(tables, fc.constantFrom('\n', '\r\n', '\r'), (table, lineBreak) => {
      const cells = table.flatMap((texts, row) => texts.map((text, column) => ({ row, column, text })));
      expect(parseBlock(copy(table, lineBreak))).toEqual(cells);
    }),
  );
});

test('the last row needs no line break', () => {
  expect(parseBlock('8\n 7 ').map(({ text }) => text)).toEqual(['8', '7']);
});

test('a block is placed whole and inside the grid, or refused because it is too big', () => {
  fc.assert(
    fc.property(tables, fc.record({ row: fc.nat(3), column: fc.nat(6) }), (table, corner) => {
      const placement = placeBlock(parseBlock(copy(table)), corner, 4, 7);
      if ('needs' in placement) {
        expect(corner.row + placement.needs.rows > 4 || corner.column + placement.needs.columns > 7).toBe(true);
        return;
      }
      expect(placement.cells.map(({ text }) => text).filter(Boolean)).toEqual(table.flat().filter(Boolean));
      for (const { row, column, text } of placement.cells) {
        expect(row < 4 && column < 7).toBe(true);
        expect(text).toBe(table[row - corner.row][column - corner.column]);
      }
    }),
  );
});
