import type { ServerResponse } from 'node:http';
import type { FastifyInstance } from 'fastify';

const patienceMilliseconds = { forSilence: 10_000, forRequests: 60_000 };

/**
 * Node.js closes only the connections that are idle when it stops listening. It would wait over a minute for one that
 * was busy just then, and for good for one that never sends a request.
 */
export function releaseConnectionsOnClose(app: FastifyInstance): void {
  const { server } = app;
  const underWay = new Set<ServerResponse>();
  const deadlines: NodeJS.Timeout[] = [];
  let isPastSilence = false;

  function release(): void {
    if (isPastSilence && underWay.size === 0) server.closeAllConnections();
    else server.closeIdleConnections();
  }

  function endSilence(): void {
    isPastSilence = true;
    release();
  }

  server.on('request', (_request, response) => {
    underWay.add(response);
    response.once('close', () => {
      underWay.delete(response);
      if (deadlines.length > 0) release();
    });
  });
  app.addHook('preClose', async () => {
    for (const response of underWay) response.shouldKeepAlive = false;
    deadlines.push(
      setTimeout(endSilence, patienceMilliseconds.forSilence),
      setTimeout(() => server.closeAllConnections(), patienceMilliseconds.forRequests),
    );
  });
  app.addHook('onClose', async () => {
    for (const deadline of deadlines) clearTimeout(deadline);
  });
}
