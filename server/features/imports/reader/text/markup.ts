import iconv from 'iconv-lite';
import type { TextEncoding } from '../../../../../contract/choices';
import { msg } from '../../../../../locales/message';
import { forEachYielding } from '../../../../platform/chunks';
import { otherFormat } from '../refusals';

const accents: Record<string, string | undefined> = {
  acute: '\u0301',
  grave: '\u0300',
  circ: '\u0302',
  uml: '\u0308',
  tilde: '\u0303',
  cedil: '\u0327',
  ring: '\u030A',
  caron: '\u030C',
};
const named = new Map(
  Object.entries({
    nbsp: ' ',
    ensp: ' ',
    emsp: ' ',
    szlig: 'ß',
    oslash: 'ø',
    Oslash: 'Ø',
    aelig: 'æ',
    AElig: 'Æ',
    middot: '·',
    ndash: '–',
    mdash: '—',
    lsquo: '‘',
    rsquo: '’',
    ldquo: '“',
    rdquo: '”',
    hellip: '…',
    quot: '"',
    apos: "'",
    amp: '&',
    lt: '<',
    gt: '>',
  }),
);
const escapes: Record<string, string | undefined> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Many systems save a web page or Excel's XML under the name .xls. */
export function isMarkup(content: Buffer, encoding: TextEncoding): boolean {
  const start = iconv.decode(content.subarray(0, 1024), encoding);
  return /^\s*<(?:[?!]|html|table|meta|head|body|div|style|h\d|p>|(?:ss:)?workbook)|^MIME-Version:/i.test(start);
}

/** An unknown entity becomes the replacement character, so that its cell is refused. */
function characterOf(entity: string): string {
  const code = Number(entity.replace(/^#x/i, '0x').replace(/^#/, ''));
  if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
  const accent = Object.hasOwn(accents, entity.slice(1)) && accents[entity.slice(1)];
  return named.get(entity) ?? (accent ? (entity.charAt(0) + accent).normalize() : '\uFFFD');
}

function bareCell(attributes: string, text: string): string {
  const spans = [...attributes.matchAll(/\b(?:col|row)span(?=\s*=\s*["']?(\d+))/gi)];
  const decoded = text.replace(/&(#?\w+);/g, (_, entity: string) => {
    const character = characterOf(entity);
    return escapes[character] ?? character;
  });
  return `<td${spans.map(([name, count]) => ` ${name.toLowerCase()}="${count}"`).join('')}>${decoded}</td>`;
}

function bareRow(html: string): string {
  return html
    .replace(/<(?:br|\/p|\/div)\b[^<>]*>/gi, ' ')
    .replace(/<(?!(?:\/?table|t[rdh])\b)[a-z/!?][^<>]*>/gi, '')
    .replace(/<(?!\/?table\b|t[rdh]\b)/gi, '&lt;')
    .replace(/<(\/?table|tr)\b[^<>]*>[^<]*/gi, (_, name: string) => `<${name.toLowerCase()}>`)
    .replace(/<t[dh]\b([^<>]*)>([^<]*)/gi, (_, attributes: string, text: string) => bareCell(attributes, text));
}

/** SheetJS knows few entities, drops the spaces beside tags, and needs every cell closed. So it gets bare tables. */
async function bareTables(html: string): Promise<string> {
  const visible = html.replace(/<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1>|$)/gi, '');
  const rows: string[] = [];
  await forEachYielding(visible.split(/(?=<tr\b)/i), (row) => rows.push(bareRow(row)));
  return rows.join('').replace(/^[^<]*/, '');
}

/** Excel's XML or a web page's tables, in a form that SheetJS reads correctly. */
export async function tablesIn(content: Buffer, encoding: TextEncoding): Promise<string> {
  const text = iconv.decode(content, encoding).trimStart();
  const workbook = text.slice(0, 4096).search(/<(?:ss:)?Workbook\b/);
  if (workbook >= 0) return `<?xml version="1.0"?>${text.slice(workbook)}`;
  const tables = text.startsWith('<') ? await bareTables(text) : '';
  if (tables.includes('<td')) return tables;
  throw otherFormat(msg('importReader.format.markup'));
}
