import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setImmediate } from 'node:timers/promises';
import type { CellObject, Range } from '@e965/xlsx';
import { importLimits } from '../../../../../contract/limits';
import { legacyTooCostly, noLegacyWorkbook, passwordProtected } from '../refusals';

export type ParsedCell = Pick<CellObject, 't' | 'v' | 'z' | 'w' | 'f'>;

/** A sheet, or a row of the sheet before it. Rows and columns count from 0. */
export type Parsed =
  | { name: string; hidden: boolean; date1904: boolean; merges: Range[] }
  | { row: number; cells: [column: number, cell: ParsedCell][] };

/**
 * A text, since the server is bundled into one file. `raw` keeps SheetJS from guessing at numbers and dates in a web
 * page.
 */
const program = `
  const { read } = require(process.argv[1]);
  const print = (value) => process.stdout.write(JSON.stringify(value) + '\\n');
  require('node:stream/consumers').buffer(process.stdin).then((content) => {
    const book = read(content, { dense: true, raw: true, cellNF: true, cellHTML: false });
    book.SheetNames.forEach((name, index) => {
      const { '!data': rows = [], '!merges': merges = [] } = book.Sheets[name];
      const hidden = Boolean(book.Workbook?.Sheets?.[index]?.Hidden);
      print({ name, hidden, date1904: Boolean(book.Workbook?.WBProps?.date1904), merges });
      rows.forEach((cells, row) => {
        print({ row, cells: cells.flatMap(({ t, v, z, w, f }, column) => (t === 'z' ? [] : [[column, { t, v, z, w, f }]])) });
      });
    });
  }).catch((error) => print({ error: String(error.message) }));
`;

/** SheetJS logs a few warnings, and a process that is stopped leaves half a line. */
function parseLine(line: string): Parsed | { error: string } | undefined {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/**
 * SheetJS parses a whole file in one go, and a few bytes can stand for millions of cells. In a process of its own it
 * keeps no request waiting, and can be held to limits of memory and time.
 */
export async function parseInSubprocess(content: Buffer, visit: (parsed: Parsed) => void): Promise<void> {
  const { memoryMegabytes, seconds } = importLimits.legacy;
  const flags = [`--max-old-space-size=${memoryMegabytes}`, '--eval', program, require.resolve('@e965/xlsx')];
  const child = spawn(process.execPath, flags, {
    stdio: ['pipe', 'pipe', 'ignore'],
    timeout: seconds * 1000,
    windowsHide: true,
  });
  await once(child, 'spawn');
  const closed = once(child, 'close');
  // If it ends before it has read everything, its exit code tells.
  child.stdin.on('error', () => undefined).end(content);
  try {
    for await (const line of createInterface(child.stdout)) {
      const parsed = parseLine(line);
      if (parsed && 'error' in parsed)
        throw /password|encrypt/i.test(parsed.error) ? passwordProtected() : noLegacyWorkbook();
      if (parsed) visit(parsed);
      await setImmediate();
    }
    const [code] = await closed;
    if (code !== 0) throw legacyTooCostly();
  } finally {
    child.kill();
  }
}
