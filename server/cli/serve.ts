import cluster from 'node:cluster';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import type { Logger } from 'pino';
import { type Address, readServerConfig, type ServerConfig } from '../platform/config';
import type { Database } from '../platform/database/open';
import { renameCompanyZone } from '../platform/database/time-zones';
import { leaveProxy } from '../platform/http/leave-proxy';
import { createLogger } from '../platform/logger';
import { OperatorError } from '../platform/operator-error';
import { packageRoot } from '../platform/package-root';
import { runWorkers, untilStopRequested } from './cluster';
import { withMigratedDatabase } from './database';

interface ServeOptions extends Address {
  workers: number;
}

interface Run {
  database: Database;
  config: ServerConfig;
  logger: Logger;
  stopRequested: Promise<unknown>;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
  };
}

/** Answers requests, as the only process or as one of the workers. */
async function listen({ host, port }: Address, { database, config, logger, stopRequested }: Run): Promise<void> {
  const build = join(packageRoot, 'dist');
  const siteFolder = existsSync(join(build, 'index.html')) ? build : undefined;
  if (!siteFolder) logger.warn('Serving the API alone: `npm run build` makes the site.');
  // The other commands start sooner without the HTTP server.
  const { createApp } = await import('../app');
  const app = await createApp({ database, config, logger, siteFolder });
  try {
    await app.listen({ host, port }).catch((error: Error) => {
      throw new OperatorError(`Can't listen there; check --host and --port. ${error.message}`);
    });
    await stopRequested;
    logger.info('Finishing the requests under way');
    if (config.trustedProxies.length > 0) await leaveProxy(app.server);
  } finally {
    await app.close();
  }
}

async function supervise(count: number, { config, logger, stopRequested }: Run): Promise<void> {
  const stopMetrics =
    config.metrics && (await (await import('../platform/metrics')).serveWorkersMetrics(config.metrics));
  await runWorkers(count, stopRequested, logger).finally(stopMetrics);
}

async function serve(options: ServeOptions): Promise<void> {
  try {
    const config = readServerConfig(process.env);
    const logger = createLogger(config.logLevel);
    const stopRequested = untilStopRequested();
    await withMigratedDatabase(async (database) => {
      const run = { database, config, logger, stopRequested };
      if (cluster.isWorker) return listen(options, run);
      const { zone, isKnown } = await renameCompanyZone(database.db);
      if (!isKnown) logger.error(`PostgreSQL doesn't know the time zone ${zone}. Choose another in Settings.`);
      return options.workers > 1 ? supervise(options.workers, run) : listen(options, run);
    });
  } finally {
    // Its channel to the primary process would keep it alive.
    cluster.worker?.disconnect();
  }
}

export const serveCommand = new Command('serve')
  .description('migrate the database, then serve the API and the site')
  .option('--port <number>', 'the port to listen on', wholeNumber(0, 65_535), 3000)
  .option('--host <address>', 'the address to listen on; 0.0.0.0 for every network', '127.0.0.1')
  .option('--workers <number>', 'the number of processes that answer requests', wholeNumber(1, 64), 1)
  .action(serve);
