import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { z } from 'zod';
import { id, verbatim } from '../../../contract/fields';
import type { SortOrder } from '../../../contract/lists';
import { msg } from '../../../locales/message';
import { refusalAt } from '../refusal';
import { offsetOf, type Paging } from './sql';

interface CursorQuery extends Paging {
  cursor?: string;
  sort: string;
  order: SortOrder;
}

const position = z.tuple([verbatim(Number.MAX_SAFE_INTEGER), id]);

function isInNameOrder({ sort, order }: CursorQuery): boolean {
  return sort === 'name' && order === 'asc';
}

function decode(cursor: string): z.output<typeof position> | undefined {
  try {
    return position.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    return undefined;
  }
}

/** Where a page starts. Unlike an offset, a cursor neither repeats nor skips a row when others come and go. */
export function startOfPage(
  query: CursorQuery,
  table: { sortName: SQLWrapper; id: SQLWrapper },
): { after?: SQL; offset: number } {
  if (!query.cursor) return { offset: offsetOf(query) };
  const last = isInNameOrder(query) ? decode(query.cursor) : undefined;
  if (last) return { after: sql`(${table.sortName}, ${table.id}) > (${last[0]}, ${last[1]})`, offset: 0 };
  throw refusalAt('cursor', 'invalid', msg('errors.badCursor'));
}

/** `rows` were read with a limit of one more than the page holds, which tells whether another page follows. */
export function cutPage<Row extends { sortName: string; id: number }>(
  query: CursorQuery,
  rows: Row[],
): { items: Row[]; nextCursor: string | null } {
  const items = rows.slice(0, query.pageSize);
  const last = rows.length > items.length && isInNameOrder(query) ? items.at(-1) : undefined;
  return {
    items,
    nextCursor: last ? Buffer.from(JSON.stringify([last.sortName, last.id])).toString('base64url') : null,
  };
}
