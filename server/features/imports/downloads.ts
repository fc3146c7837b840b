import { parse } from 'node:path';
import type { ImportKind } from '../../../contract/choices';
import { type Language, type Localized, words } from '../../../contract/language';
import { groupBy } from '../../platform/maps';
import type { Table, TableColumn } from '../../platform/spreadsheets';
import type { PlannedFile } from './import-file';

function column(english: string, chinese: string, more?: Omit<TableColumn, 'title'>): Localized & typeof more {
  return { ...words(english, chinese), ...more };
}

const templates = {
  people: {
    name: { 'en-US': 'people-template', 'zh-CN': '人员导入模板' },
    columns: [
      column('Name', '姓名'),
      column('Mobile', '手机号'),
      column('Staff number', '工号'),
      column('Department', '部门', { width: 32 }),
      column('Title', '职位'),
      column('Email', '邮箱', { width: 28 }),
      column('Hired on', '入职日期', { kind: 'day' }),
    ],
  },
  hours: {
    name: { 'en-US': 'hours-template', 'zh-CN': '工时导入模板' },
    columns: [
      column('Staff number', '工号'),
      column('Name', '姓名'),
      column('Date', '日期', { kind: 'day' }),
      column('Hours', '工时', { kind: 'number' }),
      column('Project', '项目', { width: 28 }),
      column('Note', '备注', { width: 40 }),
    ],
  },
};

/** Empty cells carry their column's format, so that Excel keeps the zeros of a staff number typed into them. */
const formattedRows = 2000;

export function templateOf(kind: ImportKind, language: Language, isWorkbook: boolean): Table {
  const { name, columns } = templates[kind];
  return {
    name: name[language],
    columns: columns.map((entry) => ({ ...entry, title: entry[language] })),
    rows: Array.from({ length: isWorkbook ? formattedRows : 0 }, () => columns.map(() => null)),
  };
}

const refusedWords = {
  'en-US': { suffix: 'refused', row: 'Row in file', cause: 'Cause', hasLeft: 'Has left', yes: 'Yes', no: 'No' },
  'zh-CN': { suffix: '被拒绝的行', row: '原行号', cause: '原因', hasLeft: '是否离职', yes: '是', no: '否' },
};

/** With the file's own columns, so that it can be corrected and imported. */
export function refusedRowsOf({ file, reading, findings }: PlannedFile, language: Language): Table {
  const titles = refusedWords[language];
  const { headers } = reading.layout;

  // The sheet's name and its headings are not in this file, so a column says what they did.
  const { listedAsLeavers } = reading;
  const more = listedAsLeavers.size > 0 ? [{ title: titles.hasLeft }] : [];

  function* rows(): Generator<(string | number | null)[]> {
    // A row of a timesheet is refused once for each of its days.
    for (const [number, refusals] of groupBy(findings.allRefused(), ({ row }) => String(row))) {
      const row = Number(number);
      const causes = refusals
        .flatMap(({ faults }) => faults)
        .map(({ column, text }) => [headers[column ?? -1]?.title, text[language]].filter(Boolean).join(': '));
      const hasLeft = more.map(() => (listedAsLeavers.has(row) ? titles.yes : titles.no));
      yield [...reading.cellsOf(row).map((text) => text || null), ...hasLeft, row, [...new Set(causes)].join(' ')];
    }
  }

  return {
    name: `${parse(file.name).name}-${titles.suffix}`,
    columns: [...headers, ...more, { title: titles.row, kind: 'number' }, { title: titles.cause, width: 80 }],
    rows: rows(),
  };
}
