import { setImmediate } from 'node:timers/promises';

const itemsPerTurn = 2000;

export function inChunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Iterates over a long list, and yields to the event loop so that other requests are served meanwhile. */
export async function forEachYielding<Item>(items: readonly Item[], visit: (item: Item) => void): Promise<void> {
  for (const chunk of inChunks(items, itemsPerTurn)) {
    for (const item of chunk) visit(item);
    await setImmediate();
  }
}
