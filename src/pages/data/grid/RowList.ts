import type { DataFilter, DataPage, DataPageRequest, DataRow, DataTable } from '@contract/data';
import { dataLimits } from '@contract/limits';
import { ApiError } from '@/services/ApiError';
import { widthOf } from './measures';
import { mergeReply, type Page, settle, waitingPage } from './pages';
import { type Relation, startsAt } from './relations';

export type Sort = DataPageRequest['sort'];

export type ListRequest = DataFilter & { sort?: Sort };

export interface Count extends Pick<DataPage, 'total' | 'isTotalExact'> {
  /** Why the rows couldn't be counted. An estimate may be far out, so `total` isn't shown then. */
  error?: Error;
}

export interface ListOptions {
  table: DataTable;
  relations: Relation[];
  pageSize: number;
  readPage(request: DataPageRequest): Promise<DataPage>;
  countRows(filter: DataFilter): Promise<number>;
  onChange(): void;
}

/** What belongs to one request. A reply goes to the reading that asked for it, which may no longer be on show. */
interface Reading {
  request: ListRequest;
  pages: Page[];
  /** The cursors of the pages that are to be read, one after the other. */
  due: Set<Page['cursor']>;
  isBusy: boolean;
  nextCountAt: number;
  count?: Count;
  error?: Error;
}

const flashMilliseconds = 1600;
const recountMilliseconds = 30_000;

function startReading(request: ListRequest): Reading {
  return { request, pages: [waitingPage(null, null)], due: new Set(), isBusy: false, nextCountAt: 0 };
}

/** The rows of one table that match a request, read page by page and kept current. */
export class RowList {
  readonly table: DataTable;
  readonly relations: Relation[];
  /** Of the columns. They only grow, so that nothing jumps back and forth. */
  widths: number[] = [];
  reading: Reading;

  constructor(
    private readonly options: ListOptions,
    request: ListRequest,
  ) {
    this.table = options.table;
    this.relations = options.relations;
    this.reading = startReading(request);
    this.widenFor([]);
  }

  get isLoaded(): boolean {
    return this.reading.pages[0]?.state === 'loaded';
  }

  /** Asking again would only get the same answer. */
  get isRefused(): boolean {
    const { error } = this.reading;
    return error instanceof ApiError && error.isRefusal && !error.is('signInRequired');
  }

  restart(request: ListRequest): void {
    this.reading.due.clear();
    this.reading = startReading(request);
  }

  /** Reads these pages, for the first time or again, as soon as the one being read has arrived. */
  read(cursors: Page['cursor'][]): void {
    const { reading } = this;
    for (const cursor of cursors) reading.due.add(cursor);
    const starting = reading.pages.filter(({ state, cursor }) => state === 'waiting' && reading.due.has(cursor));
    for (const page of starting) page.state = 'loading';
    if (starting.length > 0) this.options.onChange();
    if (!reading.isBusy) void this.readDue(reading);
  }

  private async readDue(reading: Reading): Promise<void> {
    reading.isBusy = true;
    for (const cursor of reading.due) {
      reading.due.delete(cursor);
      const page = reading.pages.find((candidate) => candidate.cursor === cursor);
      if (page) await this.readPage(reading, page);
    }
    reading.isBusy = false;
  }

  private async readPage(reading: Reading, page: Page): Promise<void> {
    const { cursor, until, entries } = page;
    const limit = Math.min(entries.length + this.options.pageSize, dataLimits.maxPageSize);
    try {
      this.take(reading, page, await this.options.readPage({ ...reading.request, cursor, until, limit }));
    } catch (error) {
      reading.error = error as Error;
      reading.due.clear();
      for (const one of reading.pages) if (one.state === 'loading') one.state = 'waiting';
      this.options.onChange();
    }
  }

  private take(reading: Reading, page: Page, reply: DataPage): void {
    const { pages, count, error } = reading;
    const { total, isTotalExact } = reply;
    reading.error = undefined;
    reading.pages = mergeReply(pages, page, reply);
    // An estimate never replaces a count.
    const isNews = !count || (isTotalExact && (total !== count.total || !count.isTotalExact));
    if (isNews) reading.count = { total, isTotalExact };
    if (!isTotalExact && Date.now() >= reading.nextCountAt) void this.countExactly(reading);
    if (reading.pages !== pages) this.show(reading, page);
    if (reading.pages !== pages || isNews || error) this.options.onChange();
  }

  private show(reading: Reading, { cursor }: Page): void {
    const entries = reading.pages.find((page) => page.cursor === cursor)?.entries ?? [];
    this.widenFor(entries.map(({ row }) => row));
    const flashing = new Set(entries.filter(({ change }) => change));
    if (flashing.size === 0) return;
    setTimeout(() => {
      reading.pages = settle(reading.pages, flashing);
      this.options.onChange();
    }, flashMilliseconds);
  }

  /** What is too large to count isn't tried again. */
  private async countExactly(reading: Reading): Promise<void> {
    const { query, match } = reading.request;
    reading.nextCountAt = Number.POSITIVE_INFINITY;
    const count: Count = await this.options.countRows({ query, match }).then(
      (total) => ({ total, isTotalExact: true }),
      (error: Error) => ({ total: 0, isTotalExact: false, error }),
    );
    const isTooLarge = count.error instanceof ApiError && count.error.is('limitReached');
    reading.count = count;
    if (!isTooLarge) reading.nextCountAt = Date.now() + recountMilliseconds;
    this.options.onChange();
  }

  private widenFor(rows: DataRow[]): void {
    this.widths = this.table.columns.map((column, index) => {
      const isKey = this.table.key.includes(column.name);
      const isLink = this.relations.some((relation) => startsAt(relation, column.name));
      return Math.max(this.widths[index] ?? 0, widthOf(column, rows, { isKey, isLink }));
    });
  }
}
