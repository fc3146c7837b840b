import { history } from '@umijs/max';
import { useMemo } from 'react';
import { useUrlState } from '@/hooks/useUrlState';
import { currentPath } from '@/services/basePath';
import type { Sort } from './grid/RowList';

const tabs = ['data', 'schema', 'graph'] as const;

type Key = 'source' | 'table' | 'tab' | 'query' | 'sort' | 'order';

export interface Place {
  source?: string;
  table?: string;
  tab: (typeof tabs)[number];
  query: string;
  sort: Sort;
  openSource(name: string): void;
  /** On the Data tab, unless another is named. */
  openTable(id: string, tab?: Place['tab']): void;
  openRows(id: string, query: string): void;
  openTab(tab: string): void;
  runQuery(query: string): void;
  sortBy(sort: Sort): void;
}

function visit(state: Partial<Record<Key, string>>): void {
  const entries = Object.entries({ ...state, tab: state.tab === 'data' ? '' : state.tab });
  const search = new URLSearchParams(entries.flatMap(([key, value]) => (value ? [[key, value]] : [])));
  history.push({ pathname: currentPath(), search: `?${search}` });
}

/** What is being looked at, as the address says. Each move but a new order is a step that Back undoes. */
export function usePlace(): Place {
  const [state, change] = useUrlState<Key>();
  const { source, table, query = '', sort: column, order } = state;
  const tab = tabs.find((one) => one === state.tab) ?? 'data';
  const sort = useMemo(
    (): Sort => (column ? { column, order: order === 'desc' ? 'desc' : 'asc' } : undefined),
    [column, order],
  );

  return {
    source,
    table,
    tab,
    query,
    sort,
    openSource: (name) => visit({ source: name, tab }),
    openTable: (id, tab) => visit({ source, table: id, tab }),
    openRows: (id, query) => visit({ source, table: id, query }),
    openTab: (tab) => visit({ ...state, tab }),
    runQuery: (query) => visit({ ...state, query }),
    sortBy: (sort) => change({ sort: sort?.column, order: sort?.order }),
  };
}
