import { setTimeout as sleep } from 'node:timers/promises';
import { Client, type Pool, type PoolClient } from 'pg';

const probeMilliseconds = 3000;

/**
 * A database that is down refuses connections, which fails a request at once. One that is frozen or cut off says
 * nothing, and requests would wait for minutes. This tells that from a slow query, by trying a new connection.
 */
export class SilenceWatch {
  isSilent = false;
  private readonly clients = new Set<PoolClient>();
  private checking: Promise<void> | undefined;
  private isClosed = false;

  constructor(private readonly pool: Pool) {
    pool.on('acquire', (client) => this.clients.add(client)).on('remove', (client) => this.clients.delete(client));
  }

  /** If the database is silent, fails every query that waits for it, and keeps trying until it answers. */
  check(): void {
    this.checking ??= this.watch().finally(() => {
      this.checking = undefined;
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.checking;
  }

  private async watch(): Promise<void> {
    while (!this.isClosed && !(await this.answers())) {
      this.isSilent = true;
      for (const client of this.clients) client.connection.stream.destroy();
    }
    this.isSilent = false;
  }

  /** An error also shows that the database responds. */
  private async answers(): Promise<boolean> {
    const probe = new Client(this.pool.options).on('error', () => undefined);
    const outcome = probe.connect().then(
      () => probe.query('select'),
      () => undefined,
    );
    const timeIsUp = sleep(probeMilliseconds, false, { ref: false });
    const answered = await Promise.race([Promise.allSettled([outcome]).then(() => true), timeIsUp]);
    if (answered) void probe.end();
    else probe.connection.stream.destroy();
    return answered;
  }
}
