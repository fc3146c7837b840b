import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { uploadMediaType } from '../../../contract/route';
import { msg } from '../../../locales/message';
import { Refusal } from '../refusal';

/** Leaves such a body unread, for its route to stream. */
export function acceptUploads(app: FastifyInstance): void {
  app.addContentTypeParser(uploadMediaType, (_request, body, done) => done(null, body));

  // Many clients read no reply until they have sent everything, so the rest of a refused body is read and dropped.
  app.addHook('onError', async ({ body }, reply) => {
    if (!(body instanceof Readable)) return;
    body.resume();
    // Closing a connection on unread bytes resets it, and the refusal would be lost.
    if (!reply.raw.shouldKeepAlive) await Promise.allSettled([finished(body)]);
  });
}

async function* bytesOf(body: Readable): AsyncGenerator<Buffer> {
  try {
    // Stopping early must not destroy the connection that the refusal is to travel on.
    yield* body.iterator({ destroyOnReturn: false });
  } catch {
    throw new Refusal('invalid', msg('errors.uploadCutOff'));
  }
}

export function uploadedBytes({ body }: FastifyRequest): AsyncIterable<Buffer> {
  if (body instanceof Readable) return bytesOf(body);
  throw new Refusal('unsupportedType', msg('errors.uploadMediaType', { uploadMediaType }));
}
