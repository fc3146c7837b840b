import type { DataTable } from '@contract/data';
import { dataLimits } from '@contract/limits';
import equal from 'fast-deep-equal';
import { api } from '@/services/api';
import { paramsOf } from '../row/requests';
import type { OpenSource } from '../source';
import { type Branch, type Line, linesOf, type RowLine } from './lines';
import { type ListRequest, RowList } from './RowList';
import { matchOf, type Relation, relationsOf } from './relations';

const nestedPageSize = 10;

/** Further pages of a nested table wait for a click, or the rows below it would be out of reach. */
function loadsUnasked({ depth, page }: Line): boolean {
  return depth === 0 || page?.cursor === null;
}

/** A table with all that is open under its rows, as a store for `useSyncExternalStore`. */
export class RowTree {
  readonly root: RowList;
  private lines: Line[] = [];
  private inView: Line[] = [];
  /** By the id of their row's line. */
  private readonly branches = new Map<string, Branch[]>();
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly source: OpenSource,
    table: DataTable,
  ) {
    this.root = this.createList(table, {}, dataLimits.defaultPageSize);
    this.update();
  }

  readonly getLines = (): Line[] => this.lines;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Filters or sorts a list anew. What is open under its rows stays open. */
  revise(list: RowList, changes: ListRequest): void {
    list.restart({ ...list.reading.request, ...changes });
    this.update();
  }

  toggle({ id, entry }: RowLine, relation: Relation): void {
    const open = this.branches.get(id) ?? [];
    const others = open.filter((branch) => branch.relation.id !== relation.id);
    const match = matchOf(relation, entry.row);
    if (match && others.length === open.length) {
      others.unshift({ relation, list: this.createList(relation.target, { match }, nestedPageSize) });
    }
    this.branches.set(id, others);
    this.update();
  }

  /** Takes note of the lines in view, and loads what is missing among them. */
  watch(lines: Line[]): void {
    this.inView = lines;
    for (const { list, page } of lines.filter(loadsUnasked)) {
      const isMissing = page?.state === 'waiting' && list.reading.pages.includes(page);
      if (isMissing && !list.reading.error) list.read([page.cursor]);
    }
  }

  /** Reads the pages in view again. A routine poll passes over a list that is still answering, or has said no. */
  poll({ isRoutine }: { isRoutine: boolean }): void {
    for (const list of new Set(this.inView.map((line) => line.list))) {
      if (isRoutine && list.reading.isBusy) continue;
      const retries = !(isRoutine && list.isRefused);
      const cursors = this.inView
        .filter((line) => line.list === list && (line.page?.state === 'loaded' || (retries && loadsUnasked(line))))
        .flatMap(({ page }) => (page ? [page.cursor] : []));
      list.read(cursors);
    }
  }

  /** A row's link may have changed since it was opened. */
  private currentBranches({ id, entry }: RowLine): Branch[] {
    return (this.branches.get(id) ?? []).filter(({ relation, list }) => {
      const match = matchOf(relation, entry.row);
      const { request } = list.reading;
      if (match && !equal(match, request.match)) list.restart({ ...request, match });
      return match;
    });
  }

  private update(): void {
    this.lines = linesOf(this.root, (row) => this.currentBranches(row));
    for (const listener of this.listeners) listener();
  }

  private createList(table: DataTable, request: ListRequest, pageSize: number): RowList {
    const params = paramsOf(this.source, table);
    return new RowList(
      {
        table,
        pageSize,
        relations: relationsOf(this.source, table),
        readPage: (body) => api('POST /sources/:source/tables/:table/query', { params, body }),
        countRows: async (body) => (await api('POST /sources/:source/tables/:table/count', { params, body })).total,
        onChange: () => this.update(),
      },
      request,
    );
  }
}
