import { createHash, randomUUID } from 'node:crypto';
import { PassThrough } from 'node:stream';
import { uploadMediaType } from '../../../contract/route';
import { pdfReceipt, pngReceipt } from '../../../mock/company/receipts';
import { sql } from './backdesk';
import { as, readReply } from './client';
import { eventually } from './time';

const invoice = () => ({ number: randomUUID(), issuedOn: '2026-03-02', amount: '10.00' });

/** Each call gives other content. */
export const somePdf = () => pdfReceipt(invoice()).content;
export const somePng = () => pngReceipt(invoice()).content;

export const md5Of = (content: Buffer) => createHash('md5').update(content).digest('hex');

export async function upload(by: { token: string }, content = somePdf(), query: { name?: string; md5?: string } = {}) {
  const search = new URLSearchParams({ name: 'receipt.pdf', md5: md5Of(content), ...query });
  const init = { method: 'POST', headers: { 'content-type': uploadMediaType }, body: new Uint8Array(content) };
  return readReply(await as(by).request(`/files?${search}`, init));
}

export async function uploadedId(...args: Parameters<typeof upload>): Promise<string> {
  const { outcome, message, data } = await upload(...args);
  if (outcome !== 'ok') throw new Error(message);
  return data.id;
}

/** Sends a file but for its last byte, and waits until a part of it is stored. `reply` is absent if the line breaks. */
export async function beginUpload(by: { token: string }) {
  const [name, content] = [`${randomUUID()}.pdf`, Buffer.concat([somePdf(), Buffer.alloc(520 * 1024, ' ')])];
  const body = new PassThrough();
  body.write(content.subarray(0, -1));
  const headers = { 'content-type': uploadMediaType };
  const init = { method: 'POST', headers, body: body as unknown as BodyInit, duplex: 'half' };
  const reply = as(by)
    .request(`/files?${new URLSearchParams({ name, md5: md5Of(content) })}`, init)
    .then(readReply, () => undefined);

  const id: string = await eventually(async () => {
    const [stored] = await sql('select id from files join file_chunks on file_id = id where name = $1', name);
    return stored.id;
  });
  return { id, content, reply, sendRest: () => void body.end(content.subarray(-1)) };
}

/** The MD5 of what is stored of each file that can be attached, by its id. */
export async function usableFiles(): Promise<Record<string, string>> {
  const rows = await sql(`
    select id, md5(string_agg(data, '' order by position)) from files left join file_chunks on file_id = id
    where state <> 'receiving' group by id`);
  return Object.fromEntries(rows.map(({ id, md5 }) => [id, md5]));
}
