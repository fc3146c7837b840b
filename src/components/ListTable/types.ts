import type { ReactNode } from 'react';

export interface Identified {
  id: number | string;
}

export interface ListView {
  page: number;
  pageSize: number;
  /** The key of the sorted column; none for the list's own order. */
  sort?: string;
  order?: 'asc' | 'desc';
}

/** One page of a list that is paged, sorted and filtered elsewhere. */
export interface ListState<Row> {
  rows: Row[];
  total: number;
  isLoading: boolean;
  error: Error | undefined;
  retry(): void;
  view: ListView;
  setView(view: ListView): void;
  /** Given while filters narrow the list. */
  clearFilters?: () => void;
}

export interface ListSelection<Row> {
  /** Names a row's checkbox. */
  labelOf(row: Row): string;
  /** Why a row can't be selected, if it can't. */
  disabledReason?(row: Row): string | undefined;
  /** The buttons of the selection bar. They get the selected rows of every page. */
  actions(rows: Row[], clear: () => void): ReactNode;
}
