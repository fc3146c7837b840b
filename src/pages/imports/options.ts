import type { ImportField } from '@contract/choices';
import type { ImportLayout, ImportOptions, ReadOptions } from '@contract/imports';

type Columns = ImportLayout['columns'];

export type Setting = Exclude<keyof ReadOptions, 'columns' | 'statuses'>;

/** The options that must be reset when a setting changes, because they referred to the earlier reading of the file. */
const outdatedBy: Record<Setting, ImportOptions> = {
  sheet: {
    headerRow: undefined,
    columns: undefined,
    dateOrder: undefined,
    durationUnit: undefined,
    firstDay: undefined,
    statuses: undefined,
    projects: undefined,
  },
  encoding: { columns: undefined, statuses: undefined, projects: undefined },
  headerRow: { columns: undefined },
  dateOrder: {},
  durationUnit: {},
  firstDay: {},
};

export function withSetting(
  options: ImportOptions,
  setting: Setting,
  value: string | number | undefined,
): ImportOptions {
  return { ...options, ...outdatedBy[setting], [setting]: value };
}

export function haveSameHeaders(a: ImportOptions, b: ImportOptions): boolean {
  return a.sheet === b.sheet && a.encoding === b.encoding && a.headerRow === b.headerRow;
}

export function fieldAt(columns: Columns, index: number): ImportField | undefined {
  return (Object.keys(columns) as ImportField[]).find((field) => columns[field] === index);
}

/** Resets the answers about a column's values when another column takes its place. */
export function withColumns(options: ImportOptions, before: Columns, columns: Columns): ImportOptions {
  return {
    ...options,
    ...(columns.active !== before.active && { statuses: undefined }),
    ...(columns.duration !== before.duration && { durationUnit: undefined }),
    columns,
  };
}

/** A column stands for one field, and a field comes from one column. */
export function withField(columns: Columns, index: number, field: ImportField | undefined): Columns {
  const others = Object.fromEntries(Object.entries(columns).filter(([, column]) => column !== index));
  return field ? { ...others, [field]: index } : others;
}
