import { drizzle } from 'drizzle-orm/node-postgres';
import type { Pool } from 'pg';
import { dataLimits } from '../../../../contract/limits';
import type { SourceConfig } from '../../../platform/config';
import { createPool, type Db } from '../../../platform/database/open';
import { notFound } from '../../../platform/refusal';
import { type Catalogue, loadCatalogue, type Table } from '../catalogue';
import { CatalogueMiss } from '../refusals';
import { explainFailure, isConnectionLost, unreachable } from './failures';

/** Values travel as text, which must not depend on how the database or its user is set up. */
const settings = Object.entries({
  statement_timeout: `${dataLimits.seconds}s`,
  idle_in_transaction_session_timeout: '30s',
  timezone: 'UTC',
  datestyle: 'ISO',
  intervalstyle: 'postgres',
  bytea_output: 'hex',
  extra_float_digits: '3',
  standard_conforming_strings: 'on',
  // Compiling takes longer than the pages that it would speed up.
  jit: 'off',
}).map(([name, value]) => `set local ${name} = '${value}'`);

const catalogueMilliseconds = 10_000;

/** Runs `work` in a transaction of the source. */
export type Transact = <Result>(work: (db: Db) => Promise<Result>) => Promise<Result>;

export interface OpenTable {
  source: Source;
  catalogue: Catalogue;
  table: Table;
}

/** One database. It has connections of its own, so that a slow query or a dead host holds up nothing else. */
export class Source {
  readonly name: string;
  readonly isWritable: boolean;
  private readonly pool: Pool;
  private cached?: { catalogue: Catalogue; at: number };

  constructor({ name, url, writable }: SourceConfig) {
    this.name = name;
    this.isWritable = writable;
    // The second limit is for a host that has gone silent, and so can't apply the first.
    this.pool = createPool(url, { max: dataLimits.connections, query_timeout: (dataLimits.seconds + 2) * 1000 });
  }

  /** All of `work` sees one state of the database. */
  read<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    return this.withConnection('begin isolation level repeatable read read only', (transact) => transact(work));
  }

  /** `use` starts once it has a connection, so that it needn't hold anything else while it waits for one. */
  withWriter<Result>(use: (write: Transact) => Promise<Result>): Promise<Result> {
    return this.withConnection('begin; set constraints all immediate', use);
  }

  async reloadCatalogue(): Promise<Catalogue> {
    const catalogue = await this.read(loadCatalogue);
    this.cached = { catalogue, at: performance.now() };
    return catalogue;
  }

  /** Uses a recent catalogue. If that turns out not to fit, `work` runs again on a new one. */
  async withTable<Result>(id: string, work: (opened: OpenTable) => Promise<Result>): Promise<Result> {
    const { cached } = this;
    const recent = cached && performance.now() - cached.at < catalogueMilliseconds && this.open(cached.catalogue, id);
    try {
      if (recent) return await work(recent);
    } catch (error) {
      if (!(error instanceof CatalogueMiss)) throw error;
    }
    const opened = this.open(await this.reloadCatalogue(), id);
    if (!opened) throw notFound();
    return work(opened);
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  private open(catalogue: Catalogue, id: string): OpenTable | undefined {
    const table = catalogue.tables.get(id) ?? catalogue.tables.get(id.replace(/^public\./, ''));
    return table && { source: this, catalogue, table };
  }

  private async withConnection<Result>(begin: string, use: (transact: Transact) => Promise<Result>): Promise<Result> {
    const client = await this.pool.connect().catch((error) => Promise.reject(unreachable(this.name, error)));
    let isBroken = false;
    const transact: Transact = async (work) => {
      try {
        await client.query([begin, ...settings].join('; '));
        const result = await work(drizzle(client));
        await client.query('commit');
        return result;
      } catch (error) {
        isBroken = isConnectionLost(error);
        if (!isBroken) await client.query('rollback').catch(() => (isBroken = true));
        throw explainFailure(this.name, error);
      }
    };
    try {
      return await use(transact);
    } finally {
      client.release(isBroken);
    }
  }
}
