import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import type { CellStyle, ColumnDef } from 'hucre';
import type { XlsxStreamRow } from 'hucre/xlsx';
import { hoursLimits } from '../../../contract/limits';
import { type ColumnKind, type StyledCell, styled, type Table } from './table';

const excelLimits = { digits: 15, textLength: 32_767 };

/** In a workbook `_x0041_` stands for A, so text that looks like that has its underscore written the same way. */
function asText(value: string | number): string {
  const text = String(value);
  const fitting = text.length > excelLimits.textLength ? `${text.slice(0, excelLimits.textLength - 1)}…` : text;
  return fitting.replace(
    /_(?=x[\da-f]{4})|[\uFFFE\uFFFF]/gi,
    (mark) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

/** An amount that Excel would round stays text. */
function asMoney(amount: string | number): string | number {
  const significant = String(amount)
    .replace(/\D/g, '')
    .replace(/^0+|0+$/g, '');
  return significant.length > excelLimits.digits ? String(amount) : Number(amount);
}

/** Excel counts a 29 February 1900, so programs disagree on the days before it. Those stay text. */
function asDay(day: string | number): string | Date {
  return String(day) < '1900-03-01' ? String(day) : new Date(day);
}

const kinds: Record<ColumnKind, { numFmt: string; convert(value: string | number): string | number | Date }> = {
  text: { numFmt: '@', convert: asText },
  number: { numFmt: 'General', convert: Number },
  money: { numFmt: '#,##0.00', convert: asMoney },
  day: { numFmt: 'yyyy-mm-dd', convert: asDay },
  time: { numFmt: 'yyyy-mm-dd hh:mm:ss', convert: (time) => new Date(`${String(time).replace(' ', 'T')}Z`) },
  duration: { numFmt: '[h]:mm', convert: (minutes) => Number(minutes) / hoursLimits.minutesPerDay },
};

const font = { name: 'Calibri', size: 11 };

const headerStyle: CellStyle = { font: { ...font, bold: true }, alignment: { wrapText: true, vertical: 'top' } };

function styleOf({ fill, ink, bold }: StyledCell, numFmt: string): CellStyle {
  const colour = (hex: string): { rgb: string } => ({ rgb: hex.slice(1) });
  return {
    numFmt,
    font: ink || bold ? { ...font, bold, color: ink ? colour(ink) : undefined } : undefined,
    fill: fill ? { type: 'pattern', pattern: 'solid', fgColor: colour(fill) } : undefined,
  };
}

/**
 * hucre's stream knows styles only for columns, but looks them up anew for each row. So just before it gets a row, each
 * column is given the style of its cell in that row.
 */
async function* rowsOf(table: Table, columns: ColumnDef[]): AsyncGenerator<XlsxStreamRow> {
  for await (const row of table.rows) {
    yield columns.map((column, index) => {
      const cell = styled(row[index] ?? null);
      const { numFmt, convert } = kinds[table.columns[index]?.kind ?? 'text'];
      column.style = styleOf(cell, numFmt);
      return cell.value === null ? null : convert(cell.value);
    });
  }
}

async function* bytesOf(table: Table): AsyncGenerator<Uint8Array> {
  // It would slow the start of every command.
  const { writeXlsxStream } = await import('hucre/xlsx');
  const columns = table.columns.map(({ title, width = 16 }) => ({ header: asText(title), width, style: headerStyle }));
  const freezePane = { rows: 1, columns: table.frozenColumns };
  const bytes = writeXlsxStream(rowsOf(table, columns), { name: 'Backdesk', columns, freezePane });
  yield* bytes as ReadableStream<Uint8Array>;
}

export function writeXlsx(table: Table): Readable {
  return Readable.from(bytesOf(table), { objectMode: false });
}
