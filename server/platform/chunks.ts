import { setImmediate } from 'node:timers/promises';

const itemsPerTurn = 2000;

export function inChunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Goes through a long list without keeping other requests waiting. */
export async function eachInTurns<Item>(items: readonly Item[], visit: (item: Item) => void): Promise<void> {
  for (const chunk of inChunks(items, itemsPerTurn)) {
    for (const item of chunk) visit(item);
    await setImmediate();
  }
}
