import { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { uploadMediaType } from '../../../contract/route';
import { Refusal } from '../refusal';

/** Leaves such a body unread, for its route to stream. */
export function acceptUploads(app: FastifyInstance): void {
  app.addContentTypeParser(uploadMediaType, (_request, body, done) => done(null, body));
}

export function uploadedBytes({ body }: FastifyRequest): AsyncIterable<Buffer> {
  // Stopping early must not destroy the connection that the refusal is to travel on.
  if (body instanceof Readable) return body.iterator({ destroyOnReturn: false });
  throw new Refusal('unsupportedType', {
    'en-US': `Send the file itself as the body, with Content-Type: ${uploadMediaType}.`,
    'zh-CN': `请以 Content-Type: ${uploadMediaType} 直接发送文件内容。`,
  });
}
