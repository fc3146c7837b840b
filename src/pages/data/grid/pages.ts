import type { DataPage, DataRow } from '@contract/data';

export interface Entry {
  row: DataRow;
  /** For as long as the row flashes. A deleted row stays that long. */
  change?: 'inserted' | 'changed' | 'deleted';
}

/** The rows after `cursor`, up to `until`. A list's pages leave no gap, so each row has a page, whenever it comes. */
export interface Page {
  cursor: string | null;
  until: string | null;
  state: 'waiting' | 'loading' | 'loaded';
  entries: Entry[];
}

export function waitingPage(cursor: string | null, until: string | null): Page {
  return { cursor, until, state: 'waiting', entries: [] };
}

function entryOf(row: DataRow, known: Entry | undefined, isReread: boolean): Entry {
  if (!known) return isReread ? { row, change: 'inserted' } : { row };
  const isSame = known.row.version === row.version && known.change !== 'deleted';
  return isSame ? known : { row, change: 'changed' };
}

/** Each row that has gone keeps its place behind the row that came before it. */
function withDeleted(found: Map<string, Entry>, before: Entry[], hasSplit: boolean): Entry[] {
  const deleted = new Map<string | undefined, Entry[]>();
  let previous: string | undefined;
  for (const entry of before) {
    if (found.has(entry.row.key)) {
      previous = entry.row.key;
      continue;
    }
    const leaving: Entry = entry.change === 'deleted' ? entry : { row: entry.row, change: 'deleted' };
    deleted.set(previous, [...(deleted.get(previous) ?? []), leaving]);
  }
  // These may only have been pushed out into the rest of the page.
  if (hasSplit) deleted.delete(previous);
  const kept = [...found].flatMap(([key, entry]) => [entry, ...(deleted.get(key) ?? [])]);
  return [...(deleted.get(undefined) ?? []), ...kept];
}

/**
 * Takes in the reply for one page. What didn't fit into the reply becomes a page that waits. If nothing has changed,
 * the result is `pages` itself.
 */
export function mergeReply(pages: Page[], { cursor, until }: Page, { items, rows, nextCursor }: DataPage): Page[] {
  const page = pages.find((candidate) => candidate.cursor === cursor && candidate.until === until);
  if (!page) return pages;

  const isReread = page.state === 'loaded';
  const known = new Map(pages.flatMap(({ entries }) => entries.map((entry) => [entry.row.key, entry] as const)));
  const found = new Map(
    rows.map((info, index) => [
      info.key,
      entryOf({ ...info, values: items[index] ?? {} }, known.get(info.key), isReread),
    ]),
  );
  const entries = withDeleted(found, page.entries, nextCursor !== null);
  const isSame = entries.length === page.entries.length && entries.every((one, index) => one === page.entries[index]);
  if (isReread && isSame && nextCursor === null) return pages;

  return pages.flatMap((other): Page[] => {
    // A row whose sort value has changed may have come from another page.
    if (other !== page) return [{ ...other, entries: other.entries.filter(({ row }) => !found.has(row.key)) }];
    const loaded: Page = { cursor, until: nextCursor ?? until, state: 'loaded', entries };
    return nextCursor === null ? [loaded] : [loaded, waitingPage(nextCursor, until)];
  });
}

/** An empty page is never in view, so its neighbour takes over its range. */
function joinEmpty(pages: Page[]): Page[] {
  const joined: Page[] = [];
  for (const page of pages) {
    const last = joined.at(-1);
    const areLoaded = last?.state === 'loaded' && page.state === 'loaded';
    if (areLoaded && (last.entries.length === 0 || page.entries.length === 0)) {
      joined.splice(-1, 1, { ...last, until: page.until, entries: [...last.entries, ...page.entries] });
    } else joined.push(page);
  }
  return joined;
}

/** Ends the flash of these entries. One that has changed again since is another entry by now. */
export function settle(pages: Page[], flashed: ReadonlySet<Entry>): Page[] {
  function atRest(entry: Entry): Entry[] {
    if (!flashed.has(entry)) return [entry];
    return entry.change === 'deleted' ? [] : [{ row: entry.row }];
  }
  return joinEmpty(pages.map((page) => ({ ...page, entries: page.entries.flatMap(atRest) })));
}
