import { Readable } from 'node:stream';
import { writeXlsxStream, type XlsxStreamRow } from 'hucre/xlsx';
import { hoursLimits } from '../../../contract/limits';
import type { CellValue, ColumnKind, Table } from './table';

interface CellStyle {
  numFmt: string;
  convert(value: string | number): string | number | Date;
}

const styles: Record<ColumnKind, CellStyle> = {
  text: { numFmt: '@', convert: String },
  number: { numFmt: 'General', convert: Number },
  money: { numFmt: '#,##0.00', convert: Number },
  day: { numFmt: 'yyyy-mm-dd', convert: (day) => new Date(day) },
  time: { numFmt: 'yyyy-mm-dd hh:mm:ss', convert: (time) => new Date(`${String(time).replace(' ', 'T')}Z`) },
  duration: { numFmt: '[h]:mm', convert: (minutes) => Number(minutes) / hoursLimits.minutesPerDay },
};

function cellOf(value: CellValue, kind: ColumnKind = 'text'): string | number | Date | null {
  return value === null ? null : styles[kind].convert(value);
}

async function* cellsOf({ columns, rows }: Table): AsyncGenerator<XlsxStreamRow> {
  for await (const row of rows) yield row.map((value, index) => cellOf(value, columns[index]?.kind));
}

export function writeXlsx(table: Table): Readable {
  const columns = table.columns.map(({ title, kind = 'text', width = 16 }) => ({
    header: title,
    width,
    numFmt: styles[kind].numFmt,
  }));
  return Readable.from(writeXlsxStream(cellsOf(table), { name: 'Backdesk', columns, freezePane: { rows: 1 } }));
}
