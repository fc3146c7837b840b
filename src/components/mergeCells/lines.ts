import type { Merging, Subtotal } from './types';

export class SubtotalLine {
  constructor(
    readonly id: string,
    readonly subtotal: Subtotal,
  ) {}
}

export type Line<Row> = Row | SubtotalLine;

export function isSubtotal(line: unknown): line is SubtotalLine {
  return line instanceof SubtotalLine;
}

/** The rows in their order, with a subtotal after each run. */
export function linesOf<Row>(rows: readonly Row[], { columns: [outermost], subtotalOf }: Merging<Row>): Line<Row>[] {
  return rows.flatMap((row, index): Line<Row>[] => {
    const next = rows[index + 1];
    const endsRun = next === undefined || outermost?.by(next) !== outermost?.by(row);
    const subtotal = endsRun ? subtotalOf?.(row) : undefined;
    return subtotal ? [row, new SubtotalLine(`subtotal-${index}`, subtotal)] : [row];
  });
}
