import { parse } from 'csv-parse/sync';

const separators = ['/', '／', '\\', '>', '＞'];

/** `总部/研发部`. A name that holds a separator or a quote goes in quotes: `总部/"R/D"`. */
export function formatPath(names: readonly string[]): string {
  const needsQuotes = (name: string): boolean => [...separators, '"'].some((mark) => name.includes(mark));
  return names.map((name) => (needsQuotes(name) ? `"${name.replaceAll('"', '""')}"` : name)).join('/');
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
