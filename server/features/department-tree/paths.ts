import { parse } from 'csv-parse/sync';

const separators = ['/', '／', '\\', '>', '＞'];

const unit = /(?:[部组組科室处處]|中心|\b(?:department|dept\.?|team))$/i;

/**
 * Address books list all of a person's departments in one cell. A comma alone doesn't make a list, as in “Legal, Risk
 * and Compliance”. A name in quotes is always one.
 */
export function listsSeveral(cell: string): boolean {
  const text = cell.normalize('NFKC').replace(/"[^"]*"/g, '_');
  const partsBy = (separator: RegExp): string[] => text.split(separator).filter((part) => part.trim());
  if (partsBy(/[;|]/).length > 1) return true;
  const top = text.slice(0, text.indexOf('/') + 1);
  // A line break has become a space. Outside Chinese that may be part of a name, as in Sales/Inside Sales/North.
  const marks = [',', ', ', '、', ...(/^\p{Script=Han}/u.test(top) ? [' '] : [])];
  if (top.length > 1 && marks.some((mark) => text.replaceAll('/ ', '/').includes(mark + top))) return true;
  const parts = partsBy(/ ?[,、] ?/);
  if (parts.length < 2) return false;
  return parts.every((part) => unit.test(part)) || (/,\S/.test(text) && !/\band\b|[&与與和及]/i.test(text));
}

/** `总部/研发部`. A name goes in quotes if it holds a separator or a quote, or would make the path read as a list. */
export function formatPath(names: readonly string[]): string {
  const quoting = (needsQuotes: (name: string) => boolean): string =>
    names.map((name) => (needsQuotes(name) ? `"${name.replaceAll('"', '""')}"` : name)).join('/');
  const path = quoting((name) => [...separators, '"'].some((mark) => name.includes(mark)));
  return listsSeveral(path) ? quoting((name) => /\P{L}/u.test(name)) : path;
}

function splitPath(text: string): string[] {
  try {
    return parse(text, { delimiter: separators, trim: true }).flat();
  } catch {
    // Quotes that don't enclose a whole name are part of it.
    return parse(text, { delimiter: separators, quote: false }).flat();
  }
}

/** `text` is one line. */
export function parsePath(text: string): string[] {
  return splitPath(text)
    .map((name) => name.trim())
    .filter(Boolean);
}
