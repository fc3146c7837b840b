import type { ReactElement, ReactNode } from 'react';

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
  /** Where in local storage the toolbar's choices are kept. Without it they aren't remembered. */
  storageKey?: string;
}

export interface ListSelection<Row> {
  /** Names a row's checkbox. */
  labelOf(row: Row): string;
  /** Why a row can't be selected, if it can't. */
  disabledReason?(row: Row): string | undefined;
  /** The buttons of the selection bar. They get the selected rows of every page. */
  actions(rows: Row[], clear: () => void): ReactNode;
}

export interface FilterField {
  name: string;
  label: string;
  /** Has its own value and `onChange`. It is given the `id` that its label points to. */
  control: ReactElement<{ id?: string }>;
  /** For a search or a range of dates. */
  isWide?: boolean;
  /** Unfolds the form if the field would be out of sight. */
  isSet?: boolean;
}

export interface CardOptions<Row> {
  /** The key of the column that heads each card, if not the first. */
  title?: string;
  /** Replaces all of a card but its checkbox. */
  render?(row: Row, index: number): ReactNode;
}
