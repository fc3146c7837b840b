import { createHash, randomUUID } from 'node:crypto';
import { uploadMediaType } from '../../../contract/route';
import { pdfReceipt, pngReceipt } from '../../../mock/company/receipts';
import { as, readReply } from './client';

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
