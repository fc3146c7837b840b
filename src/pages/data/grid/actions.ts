import type { DataColumn } from '@contract/data';
import type { RowAt } from '../source';
import type { RowLine } from './lines';
import type { RowList, Sort } from './RowList';
import type { Relation } from './relations';

/** What can be done to a row, or to one of its values. */
export interface RowActions {
  inspect(at: RowAt, column?: string): void;
  edit(at: RowAt, column?: string): void;
  remove(at: RowAt): void;
  download(at: RowAt, column: string): void;
}

/** What the buttons in the grid's lines do. */
export interface LineActions extends Pick<RowActions, 'inspect' | 'download'> {
  sort(list: RowList, sort: Sort): void;
  toggle(line: RowLine, relation: Relation): void;
  /** Toggles the one relation, or asks which of several. */
  follow(line: RowLine, relations: Relation[], anchor: Element): void;
  openMenu(line: RowLine, column: DataColumn | undefined, anchor: Element): void;
  /** Shows a nested list's rows as the page's own table. */
  openList(list: RowList): void;
}

export function rowAt({ list, entry }: RowLine): RowAt {
  return { table: list.table, row: entry.row };
}
