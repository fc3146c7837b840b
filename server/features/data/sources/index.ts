import { ownSourceName, type SourceConfig } from '../../../platform/config';
import { notFound } from '../../../platform/refusal';
import { type OpenTable, Source, type Transact } from './source';

export { databaseErrorOf, isTimeout, quoteDatabaseError } from './failures';
export type { OpenTable, Source, Transact };

/** Nothing connects until it is browsed. */
export class Sources {
  readonly all: Source[];

  constructor(ownUrl: string, others: SourceConfig[]) {
    this.all = [{ name: ownSourceName, url: ownUrl, writable: false }, ...others].map((config) => new Source(config));
  }

  find(name: string): Source {
    const source = this.all.find((candidate) => candidate.name === name);
    if (!source) throw notFound();
    return source;
  }

  async close(): Promise<void> {
    await Promise.all(this.all.map((source) => source.close()));
  }
}
