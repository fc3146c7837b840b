import type { ImportField, ImportOutcome } from '../../../contract/choices';
import type { ImportCounts, ImportValues } from '../../../contract/imports';
import { importLimits } from '../../../contract/limits';
import type { Message } from '../../../locales/message';
import type { Fault, Reading } from './reader';

export interface Finding {
  row: number;
  outcome: ImportOutcome;
  values: ImportValues;
  before: ImportValues;
  faults: Fault[];
}

/** Why a row that could be read can't be imported. */
export class RowError {
  constructor(
    readonly field: ImportField | null,
    readonly text: Message,
  ) {}
}

/** Counts every row, and keeps the first few of each outcome to show. Rows are added in the file's order. */
export class Findings {
  readonly counts: ImportCounts;
  private readonly shown: Finding[] = [];
  private readonly refused: Finding[];

  constructor(private readonly reading: Reading<unknown>) {
    const { unread, skipped } = reading;
    this.counts = { create: 0, change: 0, keep: 0, refuse: unread.length, skip: skipped };
    this.refused = unread.map(({ number, faults }) => ({
      row: number,
      outcome: 'refuse',
      values: {},
      before: {},
      faults,
    }));
  }

  accept(
    row: number,
    outcome: Exclude<ImportOutcome, 'refuse'>,
    values: ImportValues,
    before: ImportValues = {},
  ): void {
    this.counts[outcome] += 1;
    if (this.counts[outcome] <= importLimits.previewRows) this.shown.push({ row, outcome, values, before, faults: [] });
  }

  refuse(row: number, values: ImportValues, { field, text }: RowError): void {
    const column = (field && this.reading.layout.columns[field]) ?? null;
    this.counts.refuse += 1;
    this.refused.push({ row, outcome: 'refuse', values, before: {}, faults: [{ column, text }] });
  }

  allRefused(): Finding[] {
    return this.refused.toSorted((a, b) => a.row - b.row);
  }

  firstOfEach(): Finding[] {
    return [...this.shown, ...this.allRefused().slice(0, importLimits.previewRows)];
  }
}
