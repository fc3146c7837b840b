import { parse } from 'node:path';
import type { ImportKind } from '../../../contract/choices';
import type { Language } from '../../../locales/languages';
import { type MessageKey, type MessageValues, msg } from '../../../locales/message';
import { groupBy } from '../../platform/maps';
import type { Table, TableColumn } from '../../platform/spreadsheets';
import { translate } from '../../platform/translate';
import type { PlannedFile } from './import-file';

const templates: Record<ImportKind, (TableColumn & { title: MessageKey })[]> = {
  people: [
    { title: 'people.field.name' },
    { title: 'people.field.mobile' },
    { title: 'exports.column.staffNumber' },
    { title: 'people.field.department', width: 32 },
    { title: 'people.field.title' },
    { title: 'people.field.email', width: 28 },
    { title: 'people.field.hiredOn', kind: 'day' },
  ],
  hours: [
    { title: 'exports.column.staffNumber' },
    { title: 'people.field.name' },
    { title: 'exports.column.date', kind: 'day' },
    { title: 'exports.column.hours', kind: 'number' },
    { title: 'hours.project', width: 28 },
    { title: 'hours.note', width: 40 },
  ],
};

/** Empty cells carry their column's format, so that Excel keeps the zeros of a staff number typed into them. */
const formattedRows = 2000;

export function templateOf(kind: ImportKind, language: Language, isWorkbook: boolean): Table {
  const columns = templates[kind];
  return {
    name: translate(language, msg(`imports.templateName.${kind}`)),
    columns: columns.map((entry) => ({ ...entry, title: translate(language, msg(entry.title)) })),
    rows: Array.from({ length: isWorkbook ? formattedRows : 0 }, () => columns.map(() => null)),
  };
}

/** With the file's own columns, so that it can be corrected and imported. */
export function refusedRowsOf({ file, reading, findings }: PlannedFile, language: Language): Table {
  const t = (key: MessageKey, values?: MessageValues): string => translate(language, msg(key, values));
  const { headers } = reading.layout;

  // The sheet's name and its headings are not in this file, so a column says what they did.
  const { listedAsLeavers } = reading;
  const more = listedAsLeavers.size > 0 ? [{ title: t('imports.refusedRows.hasLeft') }] : [];

  function* rows(): Generator<(string | number | null)[]> {
    // A row of a timesheet is refused once for each of its days.
    for (const [number, refusals] of groupBy(findings.allRefused(), ({ row }) => String(row))) {
      const row = Number(number);
      const causes = refusals
        .flatMap(({ faults }) => faults)
        .map(({ column, text }) =>
          [headers[column ?? -1]?.title, translate(language, text)].filter(Boolean).join(': '),
        );
      const hasLeft = more.map(() => t(listedAsLeavers.has(row) ? 'exports.yes' : 'exports.no'));
      yield [...reading.cellsOf(row).map((text) => text || null), ...hasLeft, row, [...new Set(causes)].join(' ')];
    }
  }

  return {
    name: t('imports.refusedRows.name', { file: parse(file.name).name }),
    columns: [
      ...headers,
      ...more,
      { title: t('imports.refusedRows.row'), kind: 'number' },
      { title: t('imports.refusedRows.cause'), width: 80 },
    ],
    rows: rows(),
  };
}
