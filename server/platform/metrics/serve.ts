import cluster from 'node:cluster';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { FastifyInstance } from 'fastify';
import { AggregatorRegistry, Registry } from 'prom-client';
import type { Address } from '../config';
import { OperatorError } from '../operator-error';

/** On a port of its own, so that nginx never passes it on. Gives the function that stops it. */
async function listen({ host, port }: Address, read: () => Promise<string>): Promise<() => void> {
  const server = createServer((request, response) => {
    if (request.url?.split('?')[0] !== '/metrics') return void response.writeHead(404).end();
    read().then(
      (text) => response.writeHead(200, { 'content-type': Registry.PROMETHEUS_CONTENT_TYPE }).end(text),
      (error: Error) => response.writeHead(503).end(error.message),
    );
  });
  await once(server.listen({ host, port }), 'listening').catch((error: Error) => {
    throw new OperatorError(`BACKDESK_METRICS names an address that can't be listened on. ${error.message}`);
  });
  return () => void server.close().closeAllConnections();
}

/** In the primary process: the sum of its workers' metrics. */
export function serveWorkersMetrics(address: Address): Promise<() => void> {
  const aggregator = new AggregatorRegistry();
  return listen(address, () => aggregator.clusterMetrics());
}

/** For as long as the app runs. A worker hands its metrics to the primary process instead. */
export function serveMetrics(app: FastifyInstance, address: Address, registry: Registry): void {
  if (cluster.isWorker) {
    AggregatorRegistry.setRegistries(registry);
    // Making one is what has a worker answer the primary's questions.
    new AggregatorRegistry();
    return;
  }
  let stop: (() => void) | undefined;
  app.addHook('onReady', async () => {
    stop = await listen(address, () => registry.metrics());
  });
  app.addHook('onClose', async () => stop?.());
}
