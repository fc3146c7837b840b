import type { IncomingMessage, ServerResponse } from 'node:http';
import type { FastifyInstance } from 'fastify';
import { startDemoServer } from './demo/server';

declare global {
  var backdeskDemo: Promise<FastifyInstance> | undefined;
}

// Umi loads this module afresh whenever a file under mock/ changes; the running server must outlive that.
globalThis.backdeskDemo ??= startDemoServer();
const demo = globalThis.backdeskDemo;

async function handOver(request: IncomingMessage, response: ServerResponse): Promise<void> {
  (await demo).routing(request, response);
}

export default Object.fromEntries(
  ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map((method) => [`${method} /api/*`, handOver]),
);
