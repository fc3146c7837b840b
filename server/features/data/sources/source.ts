import { drizzle } from 'drizzle-orm/node-postgres';
import type { Pool } from 'pg';
import { dataLimits } from '../../../../contract/limits';
import type { SourceConfig } from '../../../platform/config';
import { createPool, type Db } from '../../../platform/database/open';
import { notFound } from '../../../platform/refusal';
import { type Catalogue, loadCatalogue, type Table } from '../catalogue';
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
    return this.transact('begin isolation level repeatable read read only', work);
  }

  write<Result>(work: (db: Db) => Promise<Result>): Promise<Result> {
    return this.transact('begin; set constraints all immediate', work);
  }

  async reloadCatalogue(): Promise<Catalogue> {
    const catalogue = await this.read(loadCatalogue);
    this.cached = { catalogue, at: performance.now() };
    return catalogue;
  }

  async findTable(id: string): Promise<{ catalogue: Catalogue; table: Table }> {
    const recent = this.cached && performance.now() - this.cached.at < catalogueMilliseconds ? this.cached : undefined;
    const catalogue = recent?.catalogue.tables.has(id) ? recent.catalogue : await this.reloadCatalogue();
    const table = catalogue.tables.get(id) ?? catalogue.tables.get(id.replace(/^public\./, ''));
    if (!table) throw notFound();
    return { catalogue, table };
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  private async transact<Result>(begin: string, work: (db: Db) => Promise<Result>): Promise<Result> {
    const client = await this.pool.connect().catch((error) => Promise.reject(unreachable(this.name, error)));
    let isBroken = false;
    try {
      await client.query([begin, ...settings].join('; '));
      const result = await work(drizzle(client));
      await client.query('commit');
      return result;
    } catch (error) {
      isBroken = isConnectionLost(error);
      if (!isBroken) await client.query('rollback').catch(() => (isBroken = true));
      // A table or a column may have been changed.
      this.cached = undefined;
      throw explainFailure(this.name, error);
    } finally {
      client.release(isBroken);
    }
  }
}
