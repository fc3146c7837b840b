import PgBoss from 'pg-boss';
import type { Logger } from 'pino';
import { isOutage } from '../database/errors';
import { createDb, createPool, type Db } from '../database/open';
import { day, minute } from '../rate-limit';
import type { Queue } from './queue';
import { installQueue } from './schema';

/** A job stops early, between two pieces of its work, once `stopping` is aborted. */
export interface JobContext {
  db: Db;
  stopping: AbortSignal;
}

const connections = 2;
const jobsPerBatch = 50;

/** A server's share of the background work. It has its own connections, so a slow job holds up no request. */
export class Workers {
  static async start(url: string, logger: Logger): Promise<Workers> {
    const pool = createPool(url, { max: connections, query_timeout: minute * 1000 });
    const db = createDb(pool);
    // Requests report an outage already, and every poll would repeat it.
    const report = (error: unknown): void => logger[isOutage(error) ? 'debug' : 'error']({ err: error }, 'job failed');
    // pg-boss doesn't await the statement that ends a job, so its rejection would end the process. It takes no result
    // for "not done", as from its own closed pool.
    const executeSql = ((text, values) =>
      pool.query(text, values).catch((error) => void (pool.ending || report(error)))) as PgBoss.Db['executeSql'];
    try {
      const boss = new PgBoss({ db: { executeSql }, schema: await installQueue(db), deleteAfterDays: 1 });
      // Its errors all follow from a statement that has been reported.
      await boss.on('error', () => undefined).start();
      return new Workers(boss, db, report, () => pool.end());
    } catch (error) {
      await pool.end();
      throw error;
    }
  }

  private readonly stopping = new AbortController();
  private readonly running = new Set<Promise<void>>();

  private constructor(
    private readonly boss: PgBoss,
    private readonly db: Db,
    private readonly report: (error: unknown) => void,
    private readonly disconnect: () => Promise<void>,
  ) {}

  /** `work` gets the jobs that are due, a batch at a time. If it throws, they are tried again. */
  async work<Data extends object>(
    { name }: Queue<Data>,
    work: (context: JobContext, jobs: Data[]) => Promise<void>,
  ): Promise<void> {
    await this.listen<Data>(name, 1, work);
  }

  /** One server runs it each time that `cron` comes round. Every server also runs it as it starts. */
  async repeat(name: string, cron: string, work: (context: JobContext) => Promise<void>): Promise<void> {
    await this.listen(name, 15, work);
    await this.boss.schedule(name, cron);
    await work({ db: this.db, stopping: this.stopping.signal }).catch(this.report);
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.allSettled(this.running);
    await this.boss.stop({ graceful: false });
    await this.disconnect();
  }

  private async listen<Data extends object>(
    name: string,
    pollingIntervalSeconds: number,
    work: (context: JobContext, jobs: Data[]) => Promise<void>,
  ): Promise<void> {
    const { boss, db, running } = this;
    await boss.createQueue(name, { name, retryLimit: 3, retryDelay: 5, retentionMinutes: day / minute });
    await boss.work<Data>(name, { pollingIntervalSeconds, batchSize: jobsPerBatch }, async (jobs) => {
      const run = work(
        { db, stopping: this.stopping.signal },
        jobs.map(({ data }) => data),
      );
      running.add(run);
      try {
        await run;
      } catch (error) {
        this.report(error);
        throw error;
      } finally {
        running.delete(run);
      }
    });
  }
}
