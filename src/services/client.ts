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

export function commonHeaders(): Record<string, string> {
  return { 'accept-language': currentLanguage() };
}

/** What a reply that isn't a success stands for. Without an envelope, it comes from a proxy or the network. */
function failureOf(body: unknown): ApiError {
  if (!isEnvelope(body) || body.code === errorCodes.unavailable) emitSignal('unanswered', 'own');
  if (!isEnvelope(body)) {
    const id: MessageKey = 'error.unreachable';
    return new ApiError(errorCodes.unavailable, getIntl(currentLanguage()).formatMessage({ id }));
  }
  if (body.code === errorCodes.signInRequired) emitSignal('sessionEnded', 'own');
  return new ApiError(body.code, body.message, body.data as ErrorDetails);
}

/** The reply's `data`. Every failure is thrown as an `ApiError`. */
export function unwrap<Data>(body: unknown): Data {
  if (isEnvelope(body) && body.code === successCode) return body.data as Data;
  throw failureOf(body);
}

export async function request<Data>(url: string, options: RequestOptionsInit = {}): Promise<Data> {
  return unwrap(await client(url, { ...options, headers: { ...commonHeaders(), ...options.headers } }));
}

/** For a reply that is a file, and has an envelope only when it fails. Resolves once the file starts to arrive. */
export async function requestFile(url: string, moreHeaders: Record<string, string> = {}): Promise<Response> {
  const headers = { ...commonHeaders(), ...moreHeaders };
  const response: Response | undefined = await client(url, { headers, parseResponse: false });
  if (response?.ok) return response;
  throw failureOf(await response?.json().catch(() => undefined));
}

export async function requestBlob(url: string): Promise<Blob> {
  return (await requestFile(url)).blob().catch(() => Promise.reject(failureOf(undefined)));
}
