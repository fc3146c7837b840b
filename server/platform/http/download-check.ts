import type { FastifyReply, FastifyRequest } from 'fastify';
import { checkOnly } from '../../../contract/route';

/** The caller wants to know whether a download would be refused, and gets no data. */
export function isOnlyCheck(request: FastifyRequest): boolean {
  return request.headers.prefer === checkOnly;
}

export async function passCheck(reply: FastifyReply): Promise<void> {
  await reply.code(204).header('preference-applied', checkOnly).send();
}
