import type { StoredFile } from '@contract/files';
import type { Api } from '@contract/index';
import { checkOnly, uploadMediaType } from '@contract/route';
import type { z } from 'zod';
import type { Transfer } from '@/components/Upload';
import { currentLanguage } from '@/locales/language';
import { ApiError } from './ApiError';
import { type ApiRoute, type Reply, urlOf } from './api';
import { commonHeaders, requestFile, unwrap } from './client';

type UploadRoute = { [Route in ApiRoute]: Api[Route] extends { upload: true } ? Route : never }[ApiRoute];

interface Sending<Route extends UploadRoute> extends Omit<Transfer, 'md5'> {
  query: z.input<Api[Route]['query']> & Record<string, string>;
}

/** By XMLHttpRequest, as `fetch` reports no progress of a request's body. */
export async function sendFile<Route extends UploadRoute>(
  route: Route,
  file: File,
  { query, signal, onProgress }: Sending<Route>,
): Promise<Reply<Route>> {
  signal.throwIfAborted();
  const headers = { ...commonHeaders(), 'content-type': uploadMediaType };
  const xhr = new XMLHttpRequest();
  xhr.open('POST', `${urlOf<UploadRoute>(route)}?${new URLSearchParams(query)}`);
  for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
  xhr.responseType = 'json';
  xhr.upload.onprogress = ({ loaded }) => onProgress(loaded / file.size);
  signal.addEventListener('abort', () => xhr.abort());

  await new Promise((resolve) => {
    xhr.onloadend = resolve;
    xhr.send(file);
  });
  return unwrap(xhr.response);
}

export function uploadFile(file: File, { md5, ...transfer }: Transfer): Promise<StoredFile> {
  return sendFile('POST /files', file, { ...transfer, query: { name: file.name, md5 } });
}

/** Sending the same file again would end the same way. */
export function isFileRefused(error: unknown): boolean {
  return error instanceof ApiError && (error.is('unsupportedType') || error.is('tooLarge'));
}

/**
 * The browser fetches the file from its own address: the web views of Android apps can't save a `blob:`. A link can't
 * show a refusal, so the download is first checked here. A route that knows no check sends the file, which is dropped.
 */
export async function downloadFile(url: string): Promise<void> {
  await (await requestFile(url, { prefer: checkOnly })).body?.cancel();
  const address = new URL(url, location.href);
  // A link sends the browser's Accept-Language, not the language chosen in the app.
  if (!address.searchParams.has('language')) address.searchParams.set('language', currentLanguage());
  Object.assign(document.createElement('a'), { href: address.href, download: '' }).click();
}
