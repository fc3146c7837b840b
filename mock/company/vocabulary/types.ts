import type { TimelineEntry } from '../../../contract/approvals';
import type { BudgetCategory } from '../../../contract/choices';
import type { BuiltInRole } from '../../../contract/permissions';

export interface Unit {
  /** Of its people, its head aside. By default, those of the unit above. */
  titles?: string[];
  below?: Record<string, Unit>;
}

/** Every word of the demo company, in one language. */
export interface Vocabulary {
  company: string;
  /** Five levels. */
  chart: Record<string, Unit>;
  /** Where each demo account works. The employee's team is somewhere below the department head. */
  accountDepartments: Record<BuiltInRole, string>;
  teamName(parent: string, number: number): string;
  headTitle(department: string): string;
  personName(): string;
  projectName(): string;
  tags: string[];
  lineTitles: Record<BudgetCategory, string[]>;
  expenses: Record<BudgetCategory, { purposes: string[]; payees: string[] }>;
  reasons: Partial<Record<TimelineEntry['action'], string[]>>;
  /** What the files of receipts are named. */
  receipts: { invoice: string; slip: string };
  notes: string[];
  weekReturnReasons: string[];
}
