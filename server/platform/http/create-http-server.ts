import { randomUUID } from 'node:crypto';
import cookie from '@fastify/cookie';
import fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { requestLimits } from '../../../contract/limits';
import { refuseOutsideBasePath, stripBasePath } from './base-path';
import { releaseConnectionsOnClose } from './closing';
import { sendError } from './errors';
import { requireDeclaredAccess } from './router';
import { registerSecurity } from './security';
import { registerSite } from './site';
import { acceptUploads } from './uploads';

interface HttpOptions {
  logger: FastifyBaseLogger;
  trustedProxies: string[];
  basePath?: string;
  siteFolder?: string;
}

/** Scripts often declare JSON on a request that has none. */
function acceptJson(app: FastifyInstance): void {
  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.removeAllContentTypeParsers();
  app.addContentTypeParser<string>('application/json', { parseAs: 'string' }, (request, body, done) =>
    body === '' ? done(null) : parseJson(request, body, done),
  );
}

/** Fastify with everything that holds on every route, and no route yet. */
export async function createHttpServer({
  logger,
  trustedProxies,
  basePath = '',
  siteFolder,
}: HttpOptions): Promise<FastifyInstance> {
  const app = fastify({
    loggerInstance: logger,
    genReqId: () => randomUUID(),
    trustProxy: trustedProxies.length > 0 && trustedProxies,
    bodyLimit: requestLimits.jsonBytes,
    // A table's name in Chinese, with its schema, runs to several hundred characters in a path.
    routerOptions: { maxParamLength: 1000 },
    // Routes and hooks see the same addresses under any base path.
    rewriteUrl: ({ url = '/' }) => stripBasePath(url, basePath) ?? url,
    frameworkErrors: sendError,
    // Fastify's own refusal has no envelope, and the database stays open until the last reply anyway.
    return503OnClosing: false,
  });

  app.addHook('onRequest', async (request, reply) => {
    reply.headers({ 'x-request-id': request.id, 'cache-control': 'no-store' });
  });
  app.setErrorHandler(sendError);
  acceptJson(app);
  acceptUploads(app);
  requireDeclaredAccess(app);
  releaseConnectionsOnClose(app);
  await app.register(cookie, { parseOptions: { path: basePath || '/' } });
  await registerSecurity(app);
  refuseOutsideBasePath(app, basePath);
  await registerSite(app, siteFolder, basePath);
  return app;
}
