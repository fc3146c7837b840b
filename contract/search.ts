/** Removes what a search shouldn't tell apart: case, accents and full-width forms. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The words of a query, each of which must match. */
export function searchTerms(query = ''): string[] {
  return fold(query).split(/\s+/).filter(Boolean);
}
