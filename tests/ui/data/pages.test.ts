import { mergeReply, type Page, settle, waitingPage } from '@/pages/data/grid/pages';

/** Rows are written as their key and version, like `a1`. */
function reply(rows: string, nextCursor: string | null = null) {
  const infos = rows.match(/\w\d/g)?.map((row) => ({ key: row.charAt(0), version: row.charAt(1), cut: {} })) ?? [];
  return { items: infos.map(() => ({})), rows: infos, total: infos.length, isTotalExact: true, nextCursor };
}

function read(pages: Page[], index: number, rows: string, nextCursor?: string) {
  return mergeReply(pages, pages[index] as Page, reply(rows, nextCursor));
}

function show(pages: Page[]) {
  const marks = { inserted: '+', changed: '*', deleted: '-' };
  return pages.map(({ cursor, until, state, entries }) => {
    const rows = entries.map(({ row, change }) => (change ? marks[change] : '') + row.key);
    return `${cursor ?? ''}..${until ?? ''}: ${state === 'loaded' ? rows.join(' ') : state}`;
  });
}

const flashing = (pages: Page[]) => new Set(pages.flatMap(({ entries }) => entries.filter(({ change }) => change)));

const firstPage = read([waitingPage(null, null)], 0, 'b1 d1 f1', 'f');
const twoPages = read(firstPage, 1, 'h1 k1');

test('a first reading flashes nothing, and leaves the rest waiting', () => {
  expect(show(firstPage)).toEqual(['..f: b d f', 'f..: waiting']);
  expect(show(twoPages)).toEqual(['..f: b d f', 'f..: h k']);
});

test('a page that reads the same changes nothing', () => {
  expect(read(twoPages, 0, 'b1 d1 f1')).toBe(twoPages);
});

test('inserted and changed rows flash, and a deleted one keeps its place until it has flashed', () => {
  const changed = read(twoPages, 0, 'a1 b2 f1');
  expect(show(changed)).toEqual(['..f: +a *b -d f', 'f..: h k']);
  expect(read(changed, 0, 'a1 b2 f1')).toBe(changed);
  expect(show(settle(changed, flashing(changed)))).toEqual(['..f: a b f', 'f..: h k']);
});

test('a row that changes again outlasts the end of its earlier flash', () => {
  const once = read(twoPages, 0, 'b2 f1');
  expect(show(settle(read(once, 0, 'b3 d2 f1'), flashing(once)))[0]).toBe('..f: *b *d f');
});

test('a row that moves to another page shows once, whichever page is read first', () => {
  expect(show(read(twoPages, 1, 'h1 b2 k1'))).toEqual(['..f: d f', 'f..: h *b k']);
  expect(show(read(read(twoPages, 0, 'd1 f1'), 1, 'h1 b2 k1'))).toEqual(['..f: d f', 'f..: h *b k']);
});

test('a page that has outgrown its reply splits, and rows that were pushed out do not count as deleted', () => {
  const split = read(twoPages, 0, 'a1 c1 d1 e1', 'e');
  expect(show(split)).toEqual(['..e: -b +a +c d +e', 'e..f: waiting', 'f..: h k']);
  expect(show(read(split, 1, 'f1'))[1]).toBe('e..f: f');
});

test("an emptied page's range goes to its neighbour, and a late reply for either is dropped", () => {
  const emptied = read(twoPages, 0, '');
  const joined = settle(emptied, flashing(emptied));
  expect(show(joined)).toEqual(['..: h k']);
  for (const page of twoPages) expect(mergeReply(joined, page, reply('z1'))).toBe(joined);
});
