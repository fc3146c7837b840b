import { parse } from 'csv-parse/sync';
import { readXlsx } from 'hucre/xlsx';

/** A record for each row, by header. */
export function readCsv(content: Buffer): Record<string, string>[] {
  return parse(content, { bom: true, columns: true });
}

export async function readSheet(content: Buffer) {
  const [sheet] = (await readXlsx(content, { readStyles: true })).sheets;
  if (!sheet) throw new Error('The workbook has no sheet');
  const [headers = [], ...rows] = sheet.rows;
  const records = rows.map((row) =>
    Object.fromEntries(headers.map((header, index) => [String(header), row[index] ?? null])),
  );
  return { ...sheet, headers, records };
}
