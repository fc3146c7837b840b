import { listLimits } from '@contract/limits';
import type { List } from '@contract/lists';

/** Finds records by id through a list route, which takes a page's worth of ids at a time. */
export async function lookUpInParts<Row>(
  ids: number[],
  list: (query: { ids: string; pageSize: number }) => Promise<List<Row>>,
): Promise<Row[]> {
  const pageSize = listLimits.maxPageSize;
  const parts = Array.from({ length: Math.ceil(ids.length / pageSize) }, (_, index) =>
    list({ ids: ids.slice(index * pageSize, (index + 1) * pageSize).join(','), pageSize }),
  );
  return (await Promise.all(parts)).flatMap(({ items }) => items);
}
