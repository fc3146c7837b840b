import type { ImportField, ImportKind } from '../../../../contract/choices';
import type { ImportLayout, ImportQuestion, ReadOptions } from '../../../../contract/imports';
import type { Message } from '../../../../locales/message';

export interface ReaderOptions extends ReadOptions {
  /** A leaving date before this day makes somebody a leaver. */
  today: string;
  /** Changes to the detected columns: a column's title, its number from 1, or `none`. */
  column?: Partial<Record<ImportField, string>>;
}

export interface Question {
  about: ImportQuestion['about'];
  text: Message;
}

/** What a step of reading reports: a question about what it can't decide, and a notice of what it has inferred. */
export interface Remarks {
  question?: Question;
  notice?: Message;
}

/** Every value is one that the API would accept. An empty cell, or a column that the file lacks, is null. */
export interface PersonRow {
  name: string | null;
  /** In E.164. */
  mobile: string | null;
  staffNumber: string | null;
  /** From the top. */
  department: string[] | null;
  title: string | null;
  email: string | null;
  hiredOn: string | null;
  grade: number | null;
  active: boolean | null;
}

/** At least one of the first four names the person. */
export interface HoursRow {
  staffNumber: string | null;
  mobile: string | null;
  email: string | null;
  name: string | null;
  date: string;
  /** From 1 to 1,440. */
  minutes: number;
  project: string | null;
  projectCode: string | null;
  note: string | null;
}

export type RowOf<Kind extends ImportKind> = { people: PersonRow; hours: HoursRow }[Kind];

export interface Fault {
  /** From 0. Null if no one column is at fault. */
  column: number | null;
  text: Message;
}

export interface NumberedRow<Row> {
  /** As a spreadsheet shows it: from 1, counting titles, the header and empty rows. */
  number: number;
  value: Row;
}

export interface UnreadRow {
  number: number;
  faults: Fault[];
}

export interface Reading<Row> {
  layout: ImportLayout;
  /** What the file leaves open. While there is one, there are no rows. */
  question: Question | null;
  notices: Message[];
  /** A row of a timesheet gives one for each of its days. */
  rows: NumberedRow<Row>[];
  unread: UnreadRow[];
  /** How many rows of hours have zero length. */
  skipped: number;
  /** The rows that only their sheet's name or a heading marks as leavers. */
  listedAsLeavers: Set<number>;
  /** A row's cells, as text that reads back to the same values. */
  cellsOf(number: number): string[];
}
