import { importLimits } from '../../../../../contract/limits';
import { memoize } from '../memoize';
import { damagedWorkbook, tooManyCells, tooManyColumns } from '../refusals';
import { type Merge, oneLine, RowCollector, type Sheet, type SheetRow, uncalculated } from '../sheet';
import type { Archive } from './archive';
import type { NumberWriter } from './number-formats';
import type { Attributes, XmlVisitor } from './xml';

/** What the cells of every sheet refer to. */
export interface SharedParts {
  strings: string[];
  writerOf(style: number): NumberWriter;
}

function cellText(stored: string): string {
  const text = stored.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number(`0x${code}`)));
  // A copy, since a slice would keep the whole chunk of XML in memory.
  return Buffer.from(oneLine(text)).toString();
}

/** Joins the runs of rich text, without the phonetic guides between them. */
class TextRuns {
  private text = '';
  private beforeGuide = '';

  open(name: string): void {
    if (name === 'rPh') this.beforeGuide = this.text;
  }

  close(name: string, text: string): void {
    if (name === 't') this.text += text;
    else if (name === 'rPh') this.text = this.beforeGuide;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }
}

export async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const runs = new TextRuns();
  await archive.visit(path, {
    open: (name) => runs.open(name),
    close(name, text) {
      if (name !== 'si') runs.close(name, text);
      else if (strings.push(cellText(runs.take())) > importLimits.cells) throw tooManyCells();
    },
  });
  return strings;
}

/** From 0, of a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at += 1) column = column * 26 + (reference.charCodeAt(at) % 32);
  return column - 1;
}

/** Strict workbooks store a time of day or a duration as a moment on the calendar's day zero. */
function fromIsoCell(stored: string): string {
  const time = /^(?:1899-12-3[01]T|1904-01-01T|T)?(\d\d:\d\d:\d\d(?:\.\d+)?)Z?$/.exec(stored)?.[1];
  return time ?? stored;
}

class SheetVisitor implements XmlVisitor {
  readonly collector = new RowCollector();
  readonly merges: Merge[] = [];
  private readonly runs = new TextRuns();
  private readonly textOf = memoize(cellText);
  private row: SheetRow = { number: 0, cells: [] };
  private column = -1;
  private attributes: Attributes = {};
  private stored: string | undefined;
  private hasFormula = false;

  constructor(
    private readonly shared: SharedParts,
    private readonly rowsWanted: number,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (name === 'c') {
      const reference = attributes.r;
      this.column = reference ? columnOf(reference) : this.column + 1;
      this.attributes = attributes;
      this.stored = undefined;
      this.hasFormula = false;
    } else if (name === 'row') {
      this.row = { number: Number(attributes.r) || this.row.number + 1, cells: [] };
      this.column = -1;
    } else if (name === 'mergeCell') this.addMerge(attributes.ref ?? '');
    else this.runs.open(name);
  }

  close(name: string, text: string): void {
    if (name === 'v') this.stored = text;
    else if (name === 'c') this.addCell(this.value());
    else if (name === 'is') this.stored = this.runs.take();
    else if (name === 'row') this.collector.add({ ...this.row, cells: this.row.cells.slice() });
    else if (name === 'f') {
      this.hasFormula = true;
      if (/^=?(SUM|SUBTOTAL)\(/i.test(text)) this.row.sums = true;
    } else this.runs.close(name, text);
  }

  done(): boolean {
    return this.collector.rows.length >= this.rowsWanted;
  }

  private value(): string {
    const { stored, attributes } = this;
    if (!stored && !this.hasFormula) return '';
    const type = attributes.t ?? 'n';
    if (!stored) return stored === undefined || type === 'n' ? uncalculated : '';
    if (type === 'n') return this.shared.writerOf(Number(attributes.s ?? 0))(stored);
    if (type === 'b') return /^(1|true)$/i.test(stored) ? 'TRUE' : 'FALSE';
    if (type !== 's') return this.textOf(type === 'd' ? fromIsoCell(stored) : stored);
    const text = this.shared.strings[Number(stored)];
    if (text === undefined) throw damagedWorkbook();
    return text;
  }

  private addCell(text: string): void {
    if (!text) return;
    if (this.column >= importLimits.columns) throw tooManyColumns();
    const { cells } = this.row;
    while (cells.length < this.column) cells.push('');
    cells[this.column] = text;
  }

  private addMerge(range: string): void {
    const [top = 0, bottom = 0] = range.match(/\d+/g)?.map(Number) ?? [];
    const [first = '', last = first] = range.split(':');
    this.merges.push({ column: columnOf(first), lastColumn: columnOf(last), top, bottom });
  }
}

export async function readSheet(
  archive: Archive,
  path: string,
  shared: SharedParts,
  rowsWanted: number,
): Promise<Sheet> {
  const visitor = new SheetVisitor(shared, rowsWanted);
  await archive.visit(path, visitor);
  return { rows: visitor.collector.rows, merges: visitor.merges };
}
