import { defaultScope, definitionOf, graphLimits, graphOf } from '@/pages/data/graph/graph';
import { aLink, aTable } from './builders';

test('a large database starts with the neighbours, and they are the last to be cut', () => {
  const tables = Array.from({ length: 400 }, (_, index) => aTable(`n${index}`));
  const part = aTable('part', [], 'partition');
  const links = [aLink('n399', 'n0'), aLink('n0', 'n398'), aLink('n398', 'n397'), aLink('part', 'n0')];
  const source = { name: 's', tables: [...tables, part], links };

  expect(defaultScope(source)).toBe('neighbours');
  const near = graphOf(source, aTable('n0'), 'neighbours');
  expect(near.tables.map(({ id }) => id)).toEqual(['n0', 'n398', 'n399']);
  expect(near).toMatchObject({ links: links.slice(0, 2), isCut: false });
  const all = graphOf(source, aTable('n0'), 'all');
  expect(all.tables).toEqual(near.tables);
  expect(all.unlinked).toHaveLength(graphLimits.tables - near.tables.length);
  expect(all).toMatchObject({ links: near.links, isCut: true });
});

test('Mermaid is told no name', () => {
  const size = () => ({ width: 1, height: 1 });
  const define = (a: string, b: string) =>
    definitionOf(
      { tables: [aTable(a), aTable(b)], links: [aLink(a, b)], unlinked: [], isCut: false },
      { table: size, link: size },
    );
  expect(define('"]\nend %%', '<img> $$')).toBe(define('a', 'b'));
});
