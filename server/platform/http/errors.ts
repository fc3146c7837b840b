import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { type Envelope, type ErrorDetails, errorCodes } from '../../../contract/errors';
import { requestLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { isOutage, isOverload } from '../database/errors';
import { databaseUnavailable, Refusal, serverBusy } from '../refusal';
import { translate } from '../translate';
import { languageOf } from './language';

/** Requests that Fastify turns away before they reach a route. */
function explainMalformed({ statusCode, code }: FastifyError): Refusal {
  if (statusCode === 413) {
    const megabytes = requestLimits.jsonBytes / 2 ** 20;
    return new Refusal('tooLarge', msg('errors.tooLarge', { megabytes }));
  }
  if (statusCode === 415) {
    return new Refusal('unsupportedType', msg('errors.notJson'));
  }
  if (code === 'FST_ERR_CTP_INVALID_JSON_BODY') {
    return new Refusal('invalid', msg('errors.invalidJson'));
  }
  return new Refusal('invalid', msg('errors.malformed'));
}

function explain(error: FastifyError, request: FastifyRequest): Refusal {
  if (error instanceof Refusal) return error;
  if (error.statusCode && error.statusCode < 500) return explainMalformed(error);

  request.log.error({ err: error }, 'request failed');
  // A silent database fills the pool, too.
  if (isOverload(error) && !request.server.silenceWatch?.isSilent) return serverBusy();
  if (isOutage(error)) return databaseUnavailable();
  return new Refusal('internal', msg('errors.internal', { id: request.id }));
}

export function sendError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const { kind, text, details } = explain(error, request);
  const language = languageOf(request);
  const code = errorCodes[kind];
  const fields =
    details.fields && Object.entries(details.fields).map(([field, fault]) => [field, translate(language, fault)]);
  const envelope: Envelope<ErrorDetails> = {
    code,
    message: translate(language, text),
    data: { ...details, fields: fields && Object.fromEntries(fields) },
  };
  if (details.retryAfter) reply.header('retry-after', details.retryAfter);
  reply.code(Math.floor(code / 100)).send(envelope);
}
