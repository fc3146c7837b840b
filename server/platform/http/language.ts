import type { FastifyRequest } from 'fastify';
import type { Language } from '../../../contract/language';

/** The first of our languages that `Accept-Language` names; English if it names neither. */
export function languageOf(request: FastifyRequest): Language {
  const preferred = /\b(zh|en)\b/i.exec(request.headers['accept-language'] ?? '')?.[1];
  return preferred?.toLowerCase() === 'zh' ? 'zh-CN' : 'en-US';
}
