import type { ImportOptions, ImportPreview } from '../../../contract/imports';
import type { Findings } from './findings';
import type { ReaderOptions } from './reader';

export interface PlanOptions extends ImportOptions, Pick<ReaderOptions, 'column'> {
  /** In place of a choice for each. */
  createProjects?: boolean;
  skipRefused?: boolean;
}

/** Receives the progress, from 0 to 1. */
export type ReportProgress = (fraction: number) => Promise<void>;

/** What a file would do. The preview shows one and the run writes one, so both follow the same rules. */
export interface Plan extends Pick<ImportPreview, 'newDepartments' | 'unknownProjects'> {
  findings: Findings;
  /** Writes the rows that aren't refused, in the transaction that the plan was made in. */
  write(report: ReportProgress): Promise<void>;
}
