import type { SelectProps } from 'antd';
import type { ReactNode } from 'react';

export type RowKey = string | number;

export interface PageRequest {
  q: string;
  page: number;
  pageSize: number;
  /** While scrolling: the `nextCursor` of the page before, if it had one. */
  cursor?: string;
}

export interface RowPage<Row> {
  items: Row[];
  total: number;
  /** Null on the last page. A source that only counts pages leaves it out. */
  nextCursor?: string | null;
}

export interface PickerColumn<Row> {
  key: string;
  title: string;
  width?: number | string;
  render(row: Row): ReactNode;
}

/** Where the rows come from, and how they are shown. */
export interface RowSource<Row, Key extends RowKey> {
  columns: PickerColumn<Row>[];
  keyOf(row: Row): Key;
  labelOf(row: Row): string;
  load(request: PageRequest): Promise<RowPage<Row>>;
  /** Finds the rows of values that weren't picked here. It may leave some out. */
  lookUp(keys: Key[]): Promise<Row[]>;
  /** Whatever else `load` depends on. The list starts over when this changes by value. */
  filter?: unknown;
}

export type FieldProps = Pick<
  SelectProps,
  'id' | 'placeholder' | 'disabled' | 'allowClear' | 'maxTagCount' | 'aria-label'
>;

export interface SingleValue<Row, Key> {
  multiple?: false;
  value?: Key | null;
  onChange?(key: Key | null, row: Row | undefined): void;
}

export interface MultipleValue<Row, Key> {
  multiple: true;
  value?: Key[] | null;
  onChange?(keys: Key[], rows: Row[]): void;
}

/** The value as both pickers use it: always a list. */
export interface Choice<Row, Key> {
  isMultiple: boolean;
  keys: Key[];
  labelOf(key: Key): string;
  rowsOf(keys: Key[]): Row[];
  /** Keeps rows from the list, so that they can be named once their page is gone. */
  remember(rows: Row[]): void;
  /** Returns the selection after `key` is picked. */
  pick(keys: Key[], key: Key): Key[];
  change(keys: Key[]): void;
}

export interface PickerProps<Row, Key extends RowKey> extends FieldProps {
  source: RowSource<Row, Key>;
  choice: Choice<Row, Key>;
}

export interface DialogOptions {
  title: string;
  searchPlaceholder?: string;
  /** More controls for the search form. Put their state in the source's `filter`. */
  filters?: ReactNode;
}
