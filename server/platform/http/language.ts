import type { FastifyRequest } from 'fastify';
import type { Language } from '../../../contract/language';

/** The first of our languages that `?language=` or else `Accept-Language` names; English if they name neither. */
export function languageOf(request: FastifyRequest): Language {
  const { language } = (request.query ?? {}) as { language?: unknown };
  const preferred = /\b(zh|en)\b/i.exec([language, request.headers['accept-language']].join())?.[1];
  return preferred?.toLowerCase() === 'zh' ? 'zh-CN' : 'en-US';
}
