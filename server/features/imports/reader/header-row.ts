import type { ImportKind } from '../../../../contract/choices';
import type { ImportLayout } from '../../../../contract/imports';
import { importLimits, textLimits } from '../../../../contract/limits';
import type { OpenedFile } from './file';
import { findHeader, rateHeader } from './headers';
import { qualifiedTitles } from './qualifiers';
import { emptyFile, noSuchHeader } from './refusals';
import { fillMerged, headRows, type Sheet, type SheetRow, usualWidth } from './sheet';
import { readEmail, readMobile } from './values';

const examplesShown = 3;
const longestExample = 100;

/** Stands above the first row, as wide as most rows are. */
function blankHeader(rows: SheetRow[]): SheetRow {
  return { number: 0, cells: Array(usualWidth(rows.slice(0, headRows).map(({ cells }) => cells))).fill('') };
}

/** A value such as “Employee” is a known title too, so a row that says how to reach somebody is no sure header. */
export function couldBeData(kind: ImportKind, { cells }: SheetRow): boolean {
  const isContact = (text: string): boolean => [readMobile, readEmail].some((read) => typeof read(text) === 'string');
  return rateHeader(kind, cells) === 0 || cells.some((text) => text.length <= textLimits.email && isContact(text));
}

export function headerOf(kind: ImportKind, { rows, merges }: Sheet, chosen: number | undefined): SheetRow {
  if (chosen === 0) return blankHeader(rows);
  // In a header of two rows, the titles that need only one are merged down.
  const head = structuredClone(rows.slice(0, headRows));
  const inHead = merges.filter(({ top }) => top <= (head.at(-1)?.number ?? 0));
  const columns = new Set(inHead.map(({ column }) => column).filter((column) => column < importLimits.columns));
  fillMerged(head, inHead, [...columns]);
  const header =
    chosen === undefined ? findHeader(kind, head) : head.concat(rows).find(({ number }) => number === chosen);
  if (!header) throw chosen === undefined ? emptyFile() : noSuchHeader(chosen);
  const above = head.find(({ number }) => number === header.number - 1);
  return { ...header, cells: qualifiedTitles(header, above, inHead) };
}

export function describeColumns(titles: string[], rows: SheetRow[]): ImportLayout['headers'] {
  const head = rows.slice(0, headRows);
  const width = rows.reduce(
    (widest, { cells }) => Math.max(widest, cells.findLastIndex(Boolean)),
    titles.findLastIndex(Boolean),
  );
  return Array.from({ length: width + 1 }, (_, column) => ({
    title: titles[column] ?? '',
    examples: [...new Set(head.flatMap(({ cells }) => cells[column]?.slice(0, longestExample) || []))].slice(
      0,
      examplesShown,
    ),
  }));
}

/** The sheet's name, and each title that has a row to itself above the header. */
export function captionsOf({ rows, origin }: OpenedFile, header: SheetRow): string[] {
  const above = rows.slice(0, headRows).filter(({ number }) => number < header.number);
  const titles = above.map(({ cells }) => cells.filter(Boolean)).filter(({ length }) => length === 1);
  return [origin.sheet ?? '', ...titles.flat()];
}
