/** Every department's parent, by id. */
export type Parents = ReadonlyMap<number, number | null>;

/** The department itself, then each one above it. */
export function pathToTop(parents: Parents, id: number | null): number[] {
  const path: number[] = [];
  for (let step = id; step !== null; step = parents.get(step) ?? null) path.push(step);
  return path;
}

/** How many levels the department and all below it span. */
export function heightOf(parents: Parents, id: number): number {
  return Math.max(...[...parents.keys()].map((other) => pathToTop(parents, other).indexOf(id) + 1));
}

/** Each department's figure, together with those of all below it. */
export function sumUpward(parents: Parents, figures: ReadonlyMap<number, number>): Map<number, number> {
  const sums = new Map<number, number>();
  for (const [id, figure] of figures) {
    for (const above of pathToTop(parents, id)) sums.set(above, (sums.get(above) ?? 0) + figure);
  }
  return sums;
}
