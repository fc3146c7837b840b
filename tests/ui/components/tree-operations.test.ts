import fc from 'fast-check';
import { stepFor } from '@/components/TreeTable/keys';
import { ancestorsOf, branchOf, buildTree, canMoveTo, linesOf, narrowTo } from '@/components/TreeTable/tree';

fc.configureGlobal({ seed: 20_260_301, numRuns: 200 });

/** Sound trees, their rows in any order. Ids start at 0, which must not pass for "no parent". */
const forests = fc
  .array(fc.nat(), { minLength: 1, maxLength: 40, size: 'max' })
  .map((choices) =>
    choices.map((choice, id) => ({ id, parentId: choice % (id + 1) === id ? null : choice % (id + 1) })),
  )
  .chain((rows) => fc.shuffledSubarray(rows, { minLength: rows.length }));
const someIds = fc.uniqueArray(fc.nat(39), { maxLength: 15 });

const idsOf = (lines) => lines.map(({ row }) => row.id);
const allLines = (tree) => linesOf(tree, () => true);

function above(rows, id) {
  const { parentId } = rows.find((row) => row.id === id);
  return parentId === null ? [] : [parentId, ...above(rows, parentId)];
}

test('every row shows once, whatever its parent: absent, itself or part of a cycle', () => {
  const anyRows = fc
    .array(fc.option(fc.nat(25)), { maxLength: 20 })
    .map((parents) => parents.map((parentId, id) => ({ id, parentId })));
  fc.assert(
    fc.property(anyRows, (rows) => {
      expect(idsOf(allLines(buildTree(rows))).sort()).toEqual(rows.map(({ id }) => id).sort());
    }),
  );
});

test('a row is followed at once by its branch, and knows its depth and its place among its siblings', () => {
  fc.assert(
    fc.property(forests, (rows) => {
      const tree = buildTree(rows);
      const lines = allLines(tree);
      for (const [index, { row, ...line }] of lines.entries()) {
        const siblings = rows.filter(({ parentId }) => parentId === row.parentId);
        const branch = branchOf(tree, row.id);
        expect(ancestorsOf(tree, row.id)).toEqual(above(rows, row.id));
        expect(new Set(idsOf(lines.slice(index, index + branch.size)))).toEqual(branch);
        expect(line).toMatchObject({
          depth: above(rows, row.id).length,
          position: siblings.indexOf(row) + 1,
          siblingCount: siblings.length,
          isOpen: rows.some(({ parentId }) => parentId === row.id) || undefined,
        });
      }
    }),
  );
});

test('a row shows exactly when no ancestor is closed', () => {
  fc.assert(
    fc.property(forests, someIds, (rows, closed) => {
      const tree = buildTree(rows);
      const expected = idsOf(allLines(tree)).filter((id) => !above(rows, id).some((other) => closed.includes(other)));
      expect(idsOf(linesOf(tree, (id) => !closed.includes(id)))).toEqual(expected);
    }),
  );
});

test('a connector runs on below a row exactly when it leads to a later one', () => {
  fc.assert(
    fc.property(forests, (rows) => {
      const lines = allLines(buildTree(rows));
      for (const [index, { depth, continues }] of lines.entries()) {
        const leadsOn = (level) => lines.slice(index + 1).find((later) => later.depth <= level)?.depth === level;
        expect(continues).toEqual(Array.from({ length: depth }, (_, slot) => leadsOn(slot + 1)));
      }
    }),
  );
});

test('narrowing keeps the given rows and their ancestors, in their order, and nothing else', () => {
  fc.assert(
    fc.property(forests, someIds, (rows, wanted) => {
      const tree = buildTree(rows);
      const expected = idsOf(allLines(tree)).filter((id) => wanted.some((match) => branchOf(tree, id).has(match)));
      expect(idsOf(allLines(narrowTo(tree, wanted)))).toEqual(expected);
    }),
  );
});

test('a move is allowed exactly when it changes the parent and makes no cycle', () => {
  fc.assert(
    fc.property(forests, fc.nat(), fc.option(fc.nat()), (rows, choice, parentChoice) => {
      const row = rows[choice % rows.length];
      const parentId = parentChoice === null ? null : parentChoice % rows.length;
      const moved = rows.map((other) => (other === row ? { ...row, parentId } : other));
      const { parents } = buildTree(moved);
      const isSound = moved.every((other) => parents.get(other.id) === other.parentId);
      expect(canMoveTo(buildTree(rows), row.id, parentId)).toBe(isSound && parentId !== row.parentId);
    }),
  );
});

test('the left arrow closes an open row, and otherwise leads to the parent', () => {
  fc.assert(
    fc.property(forests, someIds, (rows, closed) => {
      const lines = linesOf(buildTree(rows), (id) => !closed.includes(id));
      for (const [index, { row, isOpen }] of lines.entries()) {
        const expected = isOpen ? { open: false } : { to: idsOf(lines).indexOf(row.parentId ?? row.id) };
        expect(stepFor('ArrowLeft', lines, index, 10)).toEqual(expected);
      }
    }),
  );
});
