import { type Envelope, type ErrorDetails, errorCodes, successCode } from '@contract/errors';
import { getIntl } from '@umijs/max';
import { extend, type RequestOptionsInit, type ResponseError } from 'umi-request';
import { currentLanguage } from '@/locales/language';
import type { MessageKey } from '@/locales/useTranslate';
import { ApiError } from './ApiError';
import { emitSignal } from './signals';

const client = extend({ timeout: 60_000, errorHandler: ({ data }: ResponseError<unknown>) => data });

function isEnvelope(body: unknown): body is Envelope<unknown> {
  return typeof body === 'object' && body !== null && 'code' in body && 'message' in body;
}

/** Resolves with the reply's `data`. Every failure, a proxy's or the network's too, is an `ApiError`. */
export async function request<Data>(url: string, options: RequestOptionsInit = {}): Promise<Data> {
  const headers = { 'accept-language': currentLanguage(), ...options.headers };
  const body: unknown = await client(url, { ...options, headers });
  if (!isEnvelope(body)) {
    const id: MessageKey = 'error.unreachable';
    throw new ApiError(errorCodes.unavailable, getIntl(currentLanguage()).formatMessage({ id }));
  }
  if (body.code === successCode) return body.data as Data;
  if (body.code === errorCodes.signInRequired) emitSignal('sessionEnded');
  throw new ApiError(body.code, body.message, body.data as ErrorDetails);
}
