import type { ImportKind } from '../../../contract/choices';
import type { ImportJob, ImportPreview } from '../../../contract/imports';
import { uploadMediaType } from '../../../contract/route';
import { as, readReply } from './client';
import { dataOf } from './payments';
import { eventually } from './time';

type Caller = { token: string };

/** Lines are joined into a CSV file. */
type Content = Buffer | string[];

export async function uploadForImport(by: Caller, kind: ImportKind, content: Content, name = 'file.csv') {
  const body = new Uint8Array(Array.isArray(content) ? Buffer.from(content.join('\n')) : content);
  const init = { method: 'POST', headers: { 'content-type': uploadMediaType }, body };
  return readReply(await as(by).request(`/imports?${new URLSearchParams({ kind, name })}`, init));
}

export function untilImportEnds(by: Caller, id: string): Promise<ImportJob> {
  return eventually(async () => {
    const job = dataOf(await as(by).get(`/imports/${id}`));
    expect(job.status).not.toBe('running');
    return job;
  });
}

/** Uploads a file. */
export async function openImport(by: Caller, kind: ImportKind, content: Content) {
  const { id } = dataOf(await uploadForImport(by, kind, content));
  return {
    id: id as string,
    preview: async (options = {}): Promise<ImportPreview> =>
      dataOf(await as(by).post(`/imports/${id}/preview`, options)),
    async run(options = {}) {
      dataOf(await as(by).post(`/imports/${id}/run`, options));
      return untilImportEnds(by, id);
    },
  };
}

export async function runImport(by: Caller, kind: ImportKind, content: Content, options = {}) {
  return (await openImport(by, kind, content)).run(options);
}

export async function previewImport(by: Caller, kind: ImportKind, content: Content, options = {}) {
  return (await openImport(by, kind, content)).preview(options);
}

/** Each refused row as `[row, column's header, cause]`. */
export function refusedIn({ rows, layout }: ImportPreview) {
  return rows.flatMap(({ row, faults }) =>
    faults.map(({ column, message }) => [row, column === null ? null : layout.headers[column]?.title, message]),
  );
}
