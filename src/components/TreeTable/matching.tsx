import type { ReactNode } from 'react';

/** Neither case nor full-width forms make a difference. */
function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase();
}

export function isMatch(name: string, search: string): boolean {
  return fold(name).includes(fold(search));
}

export function withMatchMarked(name: string, search: string): ReactNode {
  const start = fold(name).indexOf(fold(search));
  // If normalising changed the length, an index into the normalised name doesn't fit the original.
  if (!search || start < 0 || fold(name).length !== name.length) return name;
  const end = start + fold(search).length;
  return (
    <>
      {name.slice(0, start)}
      <mark>{name.slice(start, end)}</mark>
      {name.slice(end)}
    </>
  );
}
