import type { FastifyRequest } from 'fastify';
import { type Language, matchLanguage } from '../../../locales/languages';

/** The first of our languages that `?language=` or else `Accept-Language` names; English if they name none. */
export function languageOf(request: FastifyRequest): Language {
  const { language } = (request.query ?? {}) as { language?: unknown };
  return matchLanguage(...[language, request.headers['accept-language']].join().split(/[\s,;]+/));
}
