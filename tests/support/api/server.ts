import { createApp } from '../../../server/app';
import { readServerConfig } from '../../../server/platform/config';
import type { Environment } from '../../../server/platform/config/environment';
import { openDatabase } from '../../../server/platform/database/open';
import { createLogger } from '../../../server/platform/logger';

export interface ServerOptions {
  env?: Environment;
  siteFolder?: string;
}

export type TestServer = Awaited<ReturnType<typeof listenOn>>;

/** The real app on loopback, with connections of its own and its log kept in `log`, one JSON line each. */
export async function listenOn(url: string, { env = {}, siteFolder }: ServerOptions = {}) {
  const config = readServerConfig({ BACKDESK_LOG_LEVEL: 'debug', ...env });
  const log: string[] = [];
  const logger = createLogger(config.logLevel, { write: (line) => log.push(line) });
  const database = await openDatabase({ url });
  const app = await createApp({ database, config, logger, siteFolder });
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });

  let stopped: Promise<void> | undefined;
  function stop() {
    stopped ??= app.close().then(database.close);
    return stopped;
  }
  return { origin, log, pool: database.pool, stop };
}
