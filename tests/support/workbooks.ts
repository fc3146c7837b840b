import { crc32, deflateRawSync } from 'node:zlib';

function littleEndian(...fields: [bytes: number, value: number][]) {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

/** `declared` gives entries a false unpacked size. */
export function zipOf(files: Record<string, string>, declared: Record<string, number> = {}) {
  const entries: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [path, text] of Object.entries(files)) {
    const [name, content] = [Buffer.from(path), Buffer.from(text)];
    const packed = deflateRawSync(content, { level: 1 });
    const sizes = littleEndian([4, crc32(content)], [4, packed.length], [4, declared[path] ?? content.length]);
    const header = Buffer.concat([
      littleEndian([2, 20], [2, 0], [2, 8], [4, 0]),
      sizes,
      littleEndian([4, name.length]),
    ]);
    const entry = Buffer.concat([Buffer.from('PK\x03\x04'), header, name, packed]);
    directory.push(Buffer.from('PK\x01\x02\x14\0'), header, Buffer.alloc(10), littleEndian([4, offset]), name);
    entries.push(entry);
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  const end = littleEndian([4, 0], [2, entries.length], [2, entries.length], [4, listing.length], [4, offset], [2, 0]);
  return Buffer.concat([...entries, listing, Buffer.from('PK\x05\x06'), end]);
}

/** Text, a number, a number with a format's code or built-in id, or a cell's XML after `<c r="A1"`. */
export type TestCell = string | number | null | { value: number; format: string | number } | { xml: string };

export interface TestSheet {
  name?: string;
  hidden?: boolean;
  chart?: boolean;
  rows?: TestCell[][];
  /** XML that follows the rows. */
  moreRows?: string;
  merges?: string[];
}

interface WorkbookOptions {
  date1904?: boolean;
  /** The XML within each `<si>`. */
  sharedStrings?: string[];
}

const relationTypes = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const namespaces = `xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="${relationTypes}"`;

function escapeXml(text: string) {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function relationsOf(targets: string[][]) {
  const relations = targets.map(
    ([type, target], index) => `<Relationship Id="rId${index}" Type="${relationTypes}/${type}" Target="${target}"/>`,
  );
  return `<Relationships>${relations.join('')}</Relationships>`;
}

function sheetXml({ rows = [], moreRows = '', merges = [] }: TestSheet, formats: (string | number)[]) {
  function cellXml(cell: TestCell) {
    if (cell === null) return '/>';
    if (typeof cell === 'string') return ` t="inlineStr"><is><t>${escapeXml(cell)}</t></is></c>`;
    if (typeof cell === 'number') return `><v>${cell}</v></c>`;
    return 'xml' in cell ? `${cell.xml}</c>` : ` s="${formats.push(cell.format) - 1}"><v>${cell.value}</v></c>`;
  }
  const data = rows.map((cells, row) => {
    const xml = cells.map((cell, column) => `<c r="${String.fromCharCode(65 + column)}${row + 1}"${cellXml(cell)}`);
    return `<row r="${row + 1}">${xml.join('')}</row>`;
  });
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<?xml version="1.0"?>\n<worksheet ${namespaces}><sheetData>${data.join('')}${moreRows}</sheetData><mergeCells>${merged}</mergeCells></worksheet>`;
}

function stylesXml(formats: (string | number)[]) {
  const codes = formats.map((format, index) =>
    typeof format === 'string' ? `<numFmt numFmtId="${164 + index}" formatCode="${escapeXml(format)}"/>` : '',
  );
  const styles = formats.map(
    (format, index) => `<xf numFmtId="${typeof format === 'string' ? 164 + index : format}"/>`,
  );
  return `<styleSheet ${namespaces}><numFmts>${codes.join('')}</numFmts><cellXfs>${styles.join('')}</cellXfs></styleSheet>`;
}

/** Written out in XML, since no library writes every kind of cell that spreadsheets do. */
export function partsOf(sheets: TestSheet[], { date1904 = false, sharedStrings = [] }: WorkbookOptions = {}) {
  const formats = [0];
  const listed = sheets.map(
    ({ name = 'Data', hidden }, index) =>
      `<sheet name="${name}" sheetId="${index + 1}" state="${hidden ? 'hidden' : 'visible'}" r:id="rId${index}"/>`,
  );
  return {
    '_rels/.rels': relationsOf([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook ${namespaces}><workbookPr date1904="${date1904}"/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationsOf([
      ...sheets.map(({ chart }, index) => [chart ? 'chartsheet' : 'worksheet', `worksheets/sheet${index + 1}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', '/xl/sharedStrings.xml'],
    ]),
    ...Object.fromEntries(
      sheets.map((sheet, index) => [`xl/worksheets/sheet${index + 1}.xml`, sheetXml(sheet, formats)]),
    ),
    'xl/styles.xml': stylesXml(formats),
    'xl/sharedStrings.xml': `<sst ${namespaces}>${sharedStrings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
  };
}

export function workbookOf(sheets: TestSheet[], options?: WorkbookOptions) {
  return zipOf(partsOf(sheets, options));
}
