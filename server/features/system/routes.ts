import { sql } from 'drizzle-orm';
import { routesByFeature } from '../../../contract/features';
import type { systemRoutes } from '../../../contract/system';
import { version } from '../../../package.json';
import type { NoticeListener } from '../../platform/events/listener';
import { StreamQuota } from '../../platform/events/quota';
import { streamEvents } from '../../platform/events/stream';
import type { Handlers } from '../../platform/http/handlers';
import { describeApi } from '../../platform/http/openapi';
import type { Authenticate } from '../../platform/http/router';

interface SystemOptions {
  listener: NoticeListener;
  authenticate: Authenticate;
  basePath: string;
}

export function createSystemHandlers({
  listener,
  authenticate,
  basePath,
}: SystemOptions): Handlers<typeof systemRoutes> {
  const quota = new StreamQuota();
  let openApiDocument: object | undefined;
  return {
    async 'GET /health'({ db }) {
      await db.execute(sql`select`);
      return { status: 'ok' };
    },

    async 'GET /openapi.json'() {
      openApiDocument ??= describeApi(routesByFeature, version, basePath);
      return openApiDocument;
    },

    async 'GET /events'({ actor, request, reply }) {
      quota.take(actor.id, reply.raw);
      await streamEvents(reply, listener, () => authenticate(request));
    },
  };
}
