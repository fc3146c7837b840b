import { useMemoizedFn } from 'ahooks';
import { type RefObject, useEffect, useRef, useState } from 'react';
import type { EditableColumn } from './types';

export const pageSize = 20;

export interface Sorting {
  key: string;
  order: 'ascend' | 'descend';
}

export interface View<Item> {
  frame: RefObject<HTMLDivElement | null>;
  /** The rows of the current page. */
  items: Item[];
  total: number;
  page: number;
  setPage(page: number): void;
  sorting: Sorting | undefined;
  sortBy(sorting: Sorting | undefined): void;
  /** Turns to the row's page and puts the focus in it: on its first problem, if it has one. */
  reveal(key: string): void;
}

/** Rows that came after the sorting stay at the end where they were added. */
function inOrder<Item extends { key: string }>(items: Item[], ranks: Map<string, number>): Item[] {
  const firstRanked = items.findIndex(({ key }) => ranks.has(key));
  return items
    .map((item, index) => ({ item, rank: ranks.get(item.key) ?? (index < firstRanked ? -1 : ranks.size) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}

function focusIn(row: Element | null | undefined): void {
  const targets = ['[aria-invalid=true]', 'input', 'button'].map((kind) => row?.querySelector<HTMLElement>(kind));
  targets.find(Boolean)?.focus();
}

/** Pages and sorts. The order is fixed at the moment of sorting, so that no row moves while it is typed in. */
export function useView<Values, Item extends { key: string; values: Values }>(
  all: Item[],
  columns: Pick<EditableColumn<unknown, Values>, 'key' | 'compare'>[],
): View<Item> {
  const frame = useRef<HTMLDivElement>(null);
  const [wantedPage, setPage] = useState(1);
  const [sorted, setSorted] = useState<{ sorting: Sorting; ranks: Map<string, number> }>();
  const [target, setTarget] = useState<{ key: string; isOnPage?: boolean }>();
  const ordered = sorted ? inOrder(all, sorted.ranks) : all;

  const targetIndex = target && !target.isOnPage ? ordered.findIndex(({ key }) => key === target.key) : -1;
  if (target && targetIndex >= 0) {
    setPage(Math.floor(targetIndex / pageSize) + 1);
    setTarget({ ...target, isOnPage: true });
  }
  useEffect(() => {
    if (target?.isOnPage) focusIn(frame.current?.querySelector(`[data-row-key="${target.key}"]`));
  }, [target]);

  const sortBy = useMemoizedFn((sorting: Sorting | undefined): void => {
    const compare = columns.find(({ key }) => key === sorting?.key)?.compare;
    setPage(1);
    if (!sorting || !compare) {
      setSorted(undefined);
      return;
    }
    const sign = sorting.order === 'ascend' ? 1 : -1;
    const items = [...all].sort((a, b) => sign * compare(a.values, b.values));
    setSorted({ sorting, ranks: new Map(items.map(({ key }, rank) => [key, rank])) });
  });
  const reveal = useMemoizedFn((key: string): void => setTarget({ key }));

  const page = Math.min(wantedPage, Math.max(1, Math.ceil(all.length / pageSize)));
  const items = ordered.slice((page - 1) * pageSize, page * pageSize);
  return { frame, items, total: all.length, page, setPage, sorting: sorted?.sorting, sortBy, reveal };
}
