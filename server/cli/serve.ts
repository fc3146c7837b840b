import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { readServerConfig } from '../platform/config';
import { renameCompanyZone } from '../platform/database/time-zones';
import { leaveProxy } from '../platform/http/leave-proxy';
import { createLogger } from '../platform/logger';
import { OperatorError } from '../platform/operator-error';
import { packageRoot } from '../platform/package-root';
import { withMigratedDatabase } from './database';

interface Address {
  host: string;
  port: number;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('It must be a number from 0 to 65535.');
}

async function serve({ host, port }: Address): Promise<void> {
  const config = readServerConfig(process.env);
  const logger = createLogger(config.logLevel);
  const build = join(packageRoot, 'dist');
  const siteFolder = existsSync(join(build, 'index.html')) ? build : undefined;
  if (!siteFolder) logger.warn('Serving the API alone: `npm run build` makes the site.');
  const stopRequested = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  // The other commands start sooner without the HTTP server.
  const { createApp } = await import('../app');

  await withMigratedDatabase(async (database) => {
    const { zone, isKnown } = await renameCompanyZone(database.db);
    if (!isKnown) logger.error(`PostgreSQL doesn't know the time zone ${zone}. Choose another in Settings.`);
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
  });
}

export const serveCommand = new Command('serve')
  .description('migrate the database, then serve the API and the site')
  .option('--port <number>', 'the port to listen on', parsePort, 3000)
  .option('--host <address>', 'the address to listen on; 0.0.0.0 for every network', '127.0.0.1')
  .action(serve);
