import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { type Envelope, type ErrorDetails, errorCodes } from '../../../contract/errors';
import { requestLimits } from '../../../contract/limits';
import { isOutage, isOverload } from '../database/errors';
import { databaseAway, Refusal, serverBusy } from '../refusal';
import { languageOf } from './language';

/** Requests that Fastify turns away before they reach a route. */
function explainMalformed({ statusCode, code }: FastifyError): Refusal {
  if (statusCode === 413) {
    const megabytes = requestLimits.jsonBytes / 2 ** 20;
    return new Refusal('tooLarge', {
      'en-US': `The request is larger than ${megabytes} MB.`,
      'zh-CN': `请求内容超过 ${megabytes} MB。`,
    });
  }
  if (statusCode === 415) {
    return new Refusal('unsupportedType', {
      'en-US': 'Send the body with Content-Type: application/json.',
      'zh-CN': '请以 Content-Type: application/json 发送请求。',
    });
  }
  if (code === 'FST_ERR_CTP_INVALID_JSON_BODY') {
    return new Refusal('invalid', { 'en-US': "The body isn't valid JSON.", 'zh-CN': '请求内容不是有效的 JSON。' });
  }
  return new Refusal('invalid', { 'en-US': 'The request is malformed.', 'zh-CN': '请求格式有误。' });
}

function explain(error: FastifyError, request: FastifyRequest): Refusal {
  if (error instanceof Refusal) return error;
  if (error.statusCode && error.statusCode < 500) return explainMalformed(error);

  request.log.error({ err: error }, 'request failed');
  // A silent database fills the pool, too.
  if (isOverload(error) && !request.server.silenceWatch?.isSilent) return serverBusy();
  if (isOutage(error)) return databaseAway();
  return new Refusal('internal', {
    'en-US': `Something went wrong on the server. If it happens again, give an administrator this id: ${request.id}`,
    'zh-CN': `服务器出错了。如再次出现，请把此编号告知管理员：${request.id}`,
  });
}

export function sendError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const { kind, text, details } = explain(error, request);
  const language = languageOf(request);
  const code = errorCodes[kind];
  const fields = details.fields && Object.entries(details.fields).map(([field, fault]) => [field, fault[language]]);
  const envelope: Envelope<ErrorDetails> = {
    code,
    message: text[language],
    data: { ...details, fields: fields && Object.fromEntries(fields) },
  };
  if (details.retryAfter) reply.header('retry-after', details.retryAfter);
  reply.code(Math.floor(code / 100)).send(envelope);
}
