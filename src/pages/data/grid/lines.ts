import type { Entry, Page } from './pages';
import type { RowList } from './RowList';
import type { Relation } from './relations';

/** A table that is open under a row. */
export interface Branch {
  relation: Relation;
  list: RowList;
}

interface AnyLine {
  /** Stays the same while rows come and go. */
  id: string;
  list: RowList;
  depth: number;
  /** The page that is kept current while the line is in view. */
  page?: Page;
}

export interface RowLine extends AnyLine {
  kind: 'row';
  entry: Entry;
  branches: Branch[];
}

export interface CaptionLine extends AnyLine {
  kind: 'caption';
  parent: RowLine;
  relation: Relation;
}

/** Stands for a page that isn't loaded, or for a list without rows. */
export interface GapLine extends AnyLine {
  kind: 'gap';
  page: Page;
}

export type Line = RowLine | CaptionLine | GapLine | (AnyLine & { kind: 'header' });

export function captionIdOf(row: RowLine, relation: Relation): string {
  return `${row.id}/${relation.id}`;
}

export function cellCountOf({ kind, list }: Line): number {
  return kind === 'row' || kind === 'header' ? list.table.columns.length + 1 : 1;
}

/** Nested tables become lines among the others, so that one scroller holds any depth and draws only what is in view. */
export function linesOf(root: RowList, branchesAt: (row: RowLine) => Branch[]): Line[] {
  const lines: Line[] = [];

  function addRow(row: RowLine): void {
    row.branches = branchesAt(row);
    lines.push(row);
    for (const { relation, list } of row.branches) {
      const [id, depth] = [captionIdOf(row, relation), row.depth + 1];
      lines.push({ kind: 'caption', id, list, depth, page: list.reading.pages[0], parent: row, relation });
      addList(list, id, depth);
    }
  }

  function addList(list: RowList, path: string, depth: number): void {
    const { pages } = list.reading;
    lines.push({ kind: 'header', id: `${path}/header`, list, depth });
    for (const page of pages) {
      const isAllEmpty = pages.length === 1 && page.entries.length === 0;
      if (page.state !== 'loaded' || isAllEmpty) {
        lines.push({ kind: 'gap', id: `${path}/gap:${page.cursor}`, list, depth, page });
      }
      for (const entry of page.entries) {
        addRow({ kind: 'row', id: `${path}/row:${entry.row.key}`, list, depth, page, entry, branches: [] });
      }
    }
  }

  addList(root, '', 0);
  return lines;
}
