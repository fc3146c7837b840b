import Mock from 'mockjs';

export const random = Mock.Random;

export function pick<Item>(items: readonly Item[]): Item {
  return items[random.integer(0, items.length - 1)] as Item;
}

export function chance(probability: number): boolean {
  return Math.random() < probability;
}

/** mockjs draws from `Math.random` and takes no seed, so a seeded one stands in while `generate` runs. */
export function withSeed<Result>(seed: number, generate: () => Result): Result {
  const original = Math.random;
  let state = seed;
  // The Park-Miller generator: its products stay within a double's exact range.
  Math.random = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  try {
    return generate();
  } finally {
    Math.random = original;
  }
}

export function between(min: number, max: number): number {
  return min + Math.random() * (max - min);
}
