import type { FastifyInstance } from 'fastify';
import type { Pool } from 'pg';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Db } from '../database/open';
import type { NoticeListener } from '../events/listener';
import type { Admission } from '../http/admission';
import { countDueJobs } from '../jobs/queue';

interface Parts {
  db: Db;
  pool: Pool;
  listener: NoticeListener;
  admission: Admission;
}

/** Call it before any route is added. */
export function collectMetrics(app: FastifyInstance, { db, pool, listener, admission }: Parts): Registry {
  const register = new Registry();
  const registers = [register];
  collectDefaultMetrics({ register });

  const durations = new Histogram({
    name: 'backdesk_request_duration_seconds',
    help: 'The time to answer a request of the API',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 2.5, 10],
    registers,
  });
  app.addHook('onResponse', async ({ method, routeOptions: { url: route, config } }, reply) => {
    // Routes' patterns are few, and unlike addresses hold nobody's data. A stream lasts for hours.
    if (!route || !config.access || reply.getHeader('content-type') === 'text/event-stream') return;
    durations.observe({ method, route, status: reply.statusCode }, reply.elapsedTime / 1000);
  });

  new Gauge({
    name: 'backdesk_pool_connections',
    help: 'Connections to the database that are busy or idle, and queries that are waiting for one',
    labelNames: ['state'],
    registers,
    collect(): void {
      this.set({ state: 'busy' }, pool.totalCount - pool.idleCount);
      this.set({ state: 'idle' }, pool.idleCount);
      this.set({ state: 'waiting' }, pool.waitingCount);
    },
  });

  new Gauge({
    name: 'backdesk_requests_waiting',
    help: 'Requests that are waiting for their turn',
    registers,
    collect(): void {
      this.set(admission.waitingCount);
    },
  });

  new Gauge({
    name: 'backdesk_event_streams',
    help: 'Open event streams',
    registers,
    collect(): void {
      this.set(listener.subscriberCount);
    },
  });

  new Gauge({
    name: 'backdesk_jobs_due',
    help: 'Background jobs that are due and not yet taken, in the whole installation',
    labelNames: ['queue'],
    aggregator: 'max',
    registers,
    async collect(): Promise<void> {
      // The other figures matter most while the database is away.
      const queues = await countDueJobs(db).catch(() => []);
      this.reset();
      for (const { queue, count } of queues) this.set({ queue }, count);
    },
  });
  return register;
}
