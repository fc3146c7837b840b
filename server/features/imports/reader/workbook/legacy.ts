import type { TextEncoding } from '../../../../../contract/choices';
import { importLimits } from '../../../../../contract/limits';
import { getOrAdd } from '../../../../platform/maps';
import { legacyTooLarge, noLegacyWorkbook, tooManyColumns } from '../refusals';
import { oneLine, RowCollector, type SheetRow, type Workbook } from '../sheet';
import { tablesIn } from '../text/markup';
import type { Archive } from './archive';
import { dayOrClockFormatIds, writerFor } from './number-formats';
import { type ParsedCell, parseInSubprocess } from './sheetjs';

function cellReader(date1904: boolean): (cell: ParsedCell) => string {
  const writers = new Map<string, (value: number) => string>();
  const asDayOrClock = writerFor(dayOrClockFormatIds[0] ?? 0, undefined, date1904);
  return ({ t: type, v: value, z: format, w: shown = '' }) => {
    if (type === 'e') return shown || '#VALUE!';
    if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
    if (typeof value !== 'number') return oneLine(String(value ?? ''));
    // SheetJS gives no format for a built-in East Asian one, or one that an .ods file sets for a whole column.
    if (shown.endsWith('%') || (/^[A-Za-z]*-?0\d+$/.test(shown) && value >= 0 && Number.isInteger(value))) return shown;
    if (format === undefined && /\d[:/]\d/.test(shown)) return asDayOrClock(value);
    const pattern = String(format ?? 'General');
    return getOrAdd(writers, pattern, () => writerFor(0, pattern, date1904))(value);
  };
}

function rowOf(index: number, parsed: [number, ParsedCell][], textOf: (cell: ParsedCell) => string): SheetRow {
  const row: SheetRow = { number: index + 1, cells: [] };
  for (const [column, cell] of parsed) {
    const text = textOf(cell);
    if (!text) continue;
    if (column >= importLimits.columns) throw tooManyColumns();
    while (row.cells.length < column) row.cells.push('');
    row.cells.push(text);
    if (/^(SUM|SUBTOTAL)\(/i.test(cell.f ?? '')) row.sums = true;
  }
  return row;
}

async function parse(content: Buffer): Promise<Workbook> {
  const workbook: Workbook = { sheets: [], date1904: false };
  // One for all sheets, as all of them are held in memory.
  const collector = new RowCollector();
  const starts: number[] = [];
  let textOf = cellReader(false);
  await parseInSubprocess(content, (parsed) => {
    if ('row' in parsed) return collector.add(rowOf(parsed.row, parsed.cells, textOf));
    const { name, hidden, date1904 } = parsed;
    const merges = parsed.merges.map(({ s, e }) => ({ column: s.c, lastColumn: e.c, top: s.r + 1, bottom: e.r + 1 }));
    const next = starts.push(collector.rows.length);
    const rows = (): SheetRow[] => collector.rows.slice(starts[next - 1], starts[next]);
    workbook.sheets.push({ name, hidden, read: async (wanted) => ({ rows: rows().slice(0, wanted), merges }) });
    workbook.date1904 = date1904;
    textOf = cellReader(date1904);
  });
  if (workbook.sheets.length === 0) throw noLegacyWorkbook();
  return workbook;
}

function requireSmall(content: Buffer, unpackedBytes = 0): void {
  const { legacy } = importLimits;
  if (content.length > legacy.bytes || unpackedBytes > legacy.unpackedBytes) throw legacyTooLarge();
}

export async function openXls(content: Buffer): Promise<Workbook> {
  requireSmall(content);
  // SheetJS would take what has only half the signature for text.
  if (content.toString('hex', 4, 8) !== 'a1b11ae1') throw noLegacyWorkbook();
  return parse(content);
}

export async function openMarkup(content: Buffer, encoding: TextEncoding): Promise<Workbook> {
  requireSmall(content);
  return parse(Buffer.from(await tablesIn(content, encoding)));
}

export async function openOds(content: Buffer, archive: Archive): Promise<Workbook> {
  requireSmall(content, archive.unpackedBytes);
  await archive.verify();
  return parse(content);
}
