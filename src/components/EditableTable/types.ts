import type { AriaAttributes, ReactNode } from 'react';

export interface SavedRow {
  id: number;
  version: number;
}

export type Position = 'top' | 'end';

/** A message for each column at fault, by its key. */
export type Problems = Partial<Record<string, string>>;

/** Spread these onto the input. */
export interface ControlProps extends AriaAttributes {
  status?: 'error';
}

export interface EditableColumn<Row, Values> {
  /** For a column that can be edited, the name of its field. */
  key: string;
  title: string;
  /** A column without one takes the room that is left. */
  width?: number;
  align?: 'right';
  render(values: Values, saved: Row | undefined): ReactNode;
  edit?(values: Values, change: (changes: Partial<Values>) => void, control: ControlProps): ReactNode;
  validate?(values: Values): string | undefined;
  compare?(a: Values, b: Values): number;
  /** Leave it out where the input has its own use for Enter. */
  savesOnEnter?: boolean;
}

export interface RowHandle<Row, Values> {
  values: Values;
  saved: Row | undefined;
  /** Changes the row and, unless the table is a form control, saves it. */
  apply(changes: Partial<Values>): unknown;
}

/** What a table's rows are. Keep it in `useMemo`: a new one renders every cell again. */
export interface TableDefinition<Row, Values> {
  columns: EditableColumn<Row, Values>[];
  /** What a new row starts with. Without it, rows can be neither added nor copied. */
  blank?: Values;
  copyOf(values: Values): Values;
  /** Names a row in questions and for screen readers. */
  labelOf(values: Values): string;
  mayEdit?(row: Row): boolean;
  mayDelete?(row: Row): boolean;
  /** More buttons for a row. */
  rowActions?(row: RowHandle<Row, Values>): ReactNode;
  maxRows?: number;
  /** Below this width the table scrolls sideways. On a phone, each row is a card instead. */
  minWidth: number;
}

export interface FrameProps<Row, Values> {
  definition: TableDefinition<Row, Values>;
  /** Controls for the action bar above the table. */
  toolbar?: ReactNode;
  /** Stays in view below the table. Gets the rows of all pages, as typed. */
  summary?: (rows: Values[]) => ReactNode;
  emptyText?: string;
}

export interface Failure<Row> {
  message: string;
  fields?: Problems;
  /** After a stale write: the row as it is now. */
  current?: Row;
  /** The row no longer exists. */
  isGone?: boolean;
  /** No answer came, so the write may have gone through. */
  isUncertain?: boolean;
}

/** Where rows are saved. */
export interface RowSource<Row, Values> {
  valuesOf(row: Row): Values;
  create(values: Values, options: { at: Position; idempotencyKey: string }): Promise<Row>;
  update(row: Row, changes: Partial<Values>): Promise<Row>;
  remove(row: Row): Promise<unknown>;
  /** Interprets an error from `create`, `update` or `remove`. */
  explain(error: unknown): Failure<Row>;
}

export type SaveStatus = 'unsaved' | 'saving' | 'saved' | 'failed';

export type SaveError<Values> =
  { kind: 'failed'; message: string } | { kind: 'gone' } | { kind: 'conflict'; theirs: Values; mine: Values };

/** A row as the grid shows it: plain data, so that an unchanged one needn't render. */
export interface GridRow<Row, Values> {
  key: string;
  values: Values;
  saved: Row | undefined;
  isEditing: boolean;
  problems: Problems;
  status?: SaveStatus;
  saveError?: SaveError<Values>;
}

/** What the grid's buttons and inputs do. It stays the same object. */
export interface RowCommands<Values> {
  /** Returns the new row's key. */
  add(values: Values, at: Position): string;
  change(key: string, changes: Partial<Values>): void;
  apply(key: string, changes: Partial<Values>): unknown;
  remove(key: string): unknown;
}

/** The further commands of a table that saves its rows itself. */
export interface SaveCommands {
  open(key: string): void;
  /** Resolves with whether the row is now saved. */
  save(key: string): Promise<boolean>;
  cancel(key: string): void;
}
