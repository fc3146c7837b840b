import type { FastifyInstance } from 'fastify';
import { forgetExpiredSignIns } from './features/auth';
import { forgetUnattachedFiles } from './features/files';
import type { Db } from './platform/database/open';
import { forgetOldKeys } from './platform/http/idempotency';
import { forgetOldHits, hour } from './platform/rate-limit';

const chores = [forgetExpiredSignIns, forgetOldHits, forgetOldKeys, forgetUnattachedFiles];

/** Clears expired rows at the start and then hourly. Each chore is harmless when several servers do it. */
export function scheduleHousekeeping(app: FastifyInstance, db: Db): void {
  async function doChores(): Promise<void> {
    try {
      for (const chore of chores) await chore(db);
    } catch (error) {
      app.log.error({ err: error }, 'housekeeping failed');
    }
  }

  const timer = setInterval(doChores, hour * 1000).unref();
  app.addHook('onReady', doChores);
  app.addHook('onClose', async () => clearInterval(timer));
}
