import { createHash, randomBytes } from 'node:crypto';
import type { Envelope } from '../contract/errors';
import type { StoredFile } from '../contract/files';
import { fileLimits } from '../contract/limits';
import type { PaymentDetail, PaymentList } from '../contract/payments';
import { apiPrefix, uploadMediaType } from '../contract/route';
import { type Session, withCompany } from './company';
import type { Figure } from './figures';
import { peakDuring, residentMegabytes } from './memory';

const megabyte = 2 ** 20;

/** Half of what passes through at once. A server that held whole files would need it all. */
const goal = (fileLimits.perRecord * fileLimits.bytes) / megabyte / 2;

async function transfer({ origin, token }: Session, path: string, body?: Blob): Promise<Response> {
  const headers = { authorization: `Bearer ${token}`, 'content-type': uploadMediaType };
  const response = await fetch(origin + apiPrefix + path, { method: body ? 'POST' : 'GET', headers, body });
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return response;
}

/** As many files as a request holds, each as large as can be, all at once. */
function uploadAll(session: Session): Promise<string[]> {
  const content = randomBytes(fileLimits.bytes);
  content.write('%PDF-1.4\n');
  const path = `/files?name=scan.pdf&md5=${createHash('md5').update(content).digest('hex')}`;
  const body = new Blob([content]);
  async function upload(): Promise<string> {
    const response = await transfer(session, path, body);
    return ((await response.json()) as Envelope<StoredFile>).data.id;
  }
  return Promise.all(Array.from({ length: fileLimits.perRecord }, upload));
}

async function downloadAll(session: Session, receiptIds: string[]): Promise<void> {
  const [earlier] = (await session.get<PaymentList>('/payments', { view: 'mine' })).items;
  const fields = { budgetLineId: earlier?.budgetLine.id, purpose: 'Scans', amount: '1', payee: 'Acme', account: '1' };
  const { id } = await session.post<PaymentDetail>('/payments', { ...fields, receiptIds });
  async function download(fileId: string): Promise<void> {
    const { body } = await transfer(session, `/payments/${id}/receipts/${fileId}`);
    await body?.pipeTo(new WritableStream());
  }
  await Promise.all(receiptIds.map(download));
}

export function benchmarkFiles(): Promise<Figure[]> {
  return withCompany(20, async (signIn, { serverPid }) => {
    const session = await signIn('employee');
    const idle = await residentMegabytes(serverPid);
    const uploads = uploadAll(session);
    const uploading = await peakDuring(serverPid, uploads);
    const downloading = await peakDuring(serverPid, downloadAll(session, await uploads));
    return [
      { name: 'files: memory above idle, uploading', megabytes: uploading - idle, goal },
      { name: 'files: memory above idle, downloading', megabytes: downloading - idle, goal },
    ];
  });
}
