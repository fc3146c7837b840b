// The part of qs that umi-request needs. All of qs, with what it depends on, is three times umi-request's size.

function pairOf(name: string, value: unknown): string {
  if (value === null) return encodeURIComponent(name);
  if (typeof value === 'object') throw new Error(`${name} is nested, which a query string can’t hold`);
  // Unlike encodeURIComponent, it accepts half an emoji, as a length limit may leave one.
  return new URLSearchParams({ [name]: String(value) }).toString();
}

/** A list repeats its name, null gives the name alone, and undefined nothing. */
export function stringify(query: object): string {
  return Object.entries(query)
    .flatMap(([name, values]) => [values].flat().flatMap((value) => (value === undefined ? [] : pairOf(name, value))))
    .join('&');
}

export function parse(): never {
  throw new Error('Give a request’s params as an object, not as URLSearchParams');
}
