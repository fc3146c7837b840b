import { setImmediate } from 'node:timers/promises';

const itemsPerTurn = 1000;
const resultsKept = 50_000;

/** Lets the server answer others in between. */
export async function forEachInTurns<Item>(items: readonly Item[], visit: (item: Item) => void): Promise<void> {
  for (let start = 0; start < items.length; start += itemsPerTurn) {
    for (const item of items.slice(start, start + itemsPerTurn)) visit(item);
    await setImmediate();
  }
}

/** A column repeats its values: each is worked out once, and held in memory once. */
export function remembering<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined) return known;
    if (results.size === resultsKept) results.clear();
    const result = compute(text);
    results.set(text, result);
    return result;
  };
}
