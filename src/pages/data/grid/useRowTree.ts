import type { DataTable } from '@contract/data';
import { useDocumentVisibility, useInterval, useUpdateEffect } from 'ahooks';
import { useLayoutEffect, useMemo, useSyncExternalStore } from 'react';
import { useSignals } from '@/hooks/useSignals';
import type { OpenSource } from '../source';
import type { Line } from './lines';
import type { Sort } from './RowList';
import { RowTree } from './RowTree';

const pollMilliseconds = 1500;

/** The rows that match, kept current for as long as somebody can see them. */
export function useRowTree(
  source: OpenSource,
  table: DataTable,
  query: string,
  sort: Sort,
): { tree: RowTree; lines: Line[] } {
  const tree = useMemo(() => new RowTree(source, table), [source, table]);
  const lines = useSyncExternalStore(tree.subscribe, tree.getLines);
  useLayoutEffect(() => tree.revise(tree.root, { query, sort }), [tree, query, sort]);

  const isVisible = useDocumentVisibility() === 'visible';
  useInterval(() => tree.poll({ isRoutine: true }), isVisible ? pollMilliseconds : undefined);
  useUpdateEffect(() => {
    if (isVisible) tree.poll({ isRoutine: true });
  }, [isVisible]);
  useSignals(['sourceRows', 'me'], () => tree.poll({ isRoutine: false }));

  return { tree, lines };
}
