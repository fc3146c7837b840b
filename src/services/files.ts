import type { StoredFile, UploadQuery } from '@contract/files';
import { uploadMediaType } from '@contract/route';
import { parse as parseDisposition } from 'content-disposition';
import type { Transfer } from '@/components/Upload';
import { urlOf } from './api';
import { commonHeaders, requestFile, unwrap } from './client';

/** By XMLHttpRequest, as `fetch` reports no progress of a request's body. */
export async function uploadFile(file: File, { md5, signal, onProgress }: Transfer): Promise<StoredFile> {
  signal.throwIfAborted();
  const query = { name: file.name, md5 } satisfies UploadQuery;
  const headers = { ...commonHeaders(), 'content-type': uploadMediaType };
  const xhr = new XMLHttpRequest();
  xhr.open('POST', `${urlOf('POST /files')}?${new URLSearchParams(query)}`);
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

/** Safari reads the address some time after the click. */
const keepAddressMs = 60_000;

/** Fetches first: a plain link would save a refusal under the file's name. By default, the server gives that. */
export async function downloadFile(url: string, name?: string): Promise<void> {
  const { content, headers } = await requestFile(url);
  const download = name ?? parseDisposition(headers.get('content-disposition') ?? '').parameters.filename ?? '';
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), keepAddressMs);
}
