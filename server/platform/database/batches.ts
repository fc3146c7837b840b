import { inChunks } from '../chunks';

export const batchSize = 1000;

interface Identified {
  id: number;
}

/**
 * The full rows of what a query has found, in its order. Each batch is a query of its own, so a slow reader holds no
 * connection, and a change in between can neither repeat a row nor push one out. A row that `read` no longer finds is
 * left out.
 */
export async function* readInBatches<Row extends Identified>(
  found: Identified[],
  read: (ids: number[]) => Promise<Row[]>,
): AsyncGenerator<Row> {
  const allIds = found.map(({ id }) => id);
  for (const ids of inChunks(allIds, batchSize)) {
    const rows = new Map((await read(ids)).map((row) => [row.id, row]));
    yield* ids.flatMap((id) => rows.get(id) ?? []);
  }
}
