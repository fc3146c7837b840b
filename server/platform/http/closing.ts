import type { FastifyInstance } from 'fastify';

const graceMilliseconds = 10_000;

/**
 * Node.js closes only the connections that are idle when it stops listening. It would wait over a minute for one that
 * was busy just then, and for good for one that never sends a request.
 */
export function releaseConnectionsOnClose(app: FastifyInstance): void {
  let deadline: NodeJS.Timeout | undefined;
  app.addHook('preClose', async () => {
    deadline = setTimeout(() => app.server.closeAllConnections(), graceMilliseconds);
  });
  app.addHook('onResponse', async () => {
    if (deadline) app.server.closeIdleConnections();
  });
  app.addHook('onClose', async () => clearTimeout(deadline));
}
