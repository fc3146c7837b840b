import type { ImportLayout } from '@contract/imports';

/** A to Z, then AA, as a spreadsheet letters them. */
function letterOf(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letterOf(Math.floor(index / 26) - 1) + last;
}

/** `C · Mobile` */
export function columnName({ headers }: ImportLayout, index: number): string {
  return [letterOf(index), headers[index]?.title].filter(Boolean).join(' · ');
}
