export interface Position {
  row: number;
  column: number;
}

export interface PastedCell extends Position {
  text: string;
}

/** A spreadsheet copies cells with tabs between them, and most end even the last row with a line break. */
export function parseBlock(clipboard: string): PastedCell[] {
  return clipboard
    .replace(/(\r\n|\r|\n)$/, '')
    .split(/\r\n|\r|\n/)
    .flatMap((line, row) => line.split('\t').map((text, column) => ({ row, column, text: text.trim() })));
}

type Placement = { cells: PastedCell[] } | { needs: { rows: number; columns: number } };

/** Puts the block's first cell at `corner`. Blank cells may hang over the edge; if hours would, nothing is placed. */
export function placeBlock(block: PastedCell[], corner: Position, rows: number, columns: number): Placement {
  const moved = block.map(({ row, column, text }) => ({ row: corner.row + row, column: corner.column + column, text }));
  const isInside = ({ row, column }: Position): boolean => row < rows && column < columns;
  if (moved.every((cell) => isInside(cell) || cell.text === '')) return { cells: moved.filter(isInside) };

  const extent = (axis: keyof Position): number =>
    block.reduce((most, cell) => (cell.text ? Math.max(most, cell[axis] + 1) : most), 0);
  return { needs: { rows: extent('row'), columns: extent('column') } };
}
