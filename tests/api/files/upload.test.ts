import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { errorCodes, successCode } from '../../../contract/errors';
import { fileLimits } from '../../../contract/limits';
import { apiPrefix, uploadMediaType } from '../../../contract/route';
import {
  addPerson,
  as,
  backdesk,
  eventually,
  md5Of,
  refusal,
  somePdf,
  somePng,
  sql,
  startForEachTest,
  success,
  type TestPerson,
  upload,
} from '../../support/api';

let person: TestPerson;

startForEachTest({ freshServer: true });

beforeEach(async () => {
  person = await addPerson();
});

const pdfOfSize = (size: number) => Buffer.concat([somePdf()], size);
const leftovers = () => sql('select id from files union all select file_id from file_chunks');

/** Without a Content-Length among the headers, the body goes in chunks. */
function startUpload(content: Buffer, headers: Record<string, string | number> = {}) {
  const sending = request(`${backdesk.server.origin}${apiPrefix}/files?name=a.pdf&md5=${md5Of(content)}`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${person.token}`,
      'content-type': uploadMediaType,
      connection: 'keep-alive',
      ...headers,
    },
  });
  sending.flushHeaders();
  return sending;
}

/** Like a browser, it is only done once all of the body has gone out. */
async function sendWhole(content: Buffer, headers?: Record<string, string | number>) {
  const sending = startUpload(content, headers);
  const sent = new Promise<void>((resolve, reject) =>
    sending.write(content, (error) => (error ? reject(error) : resolve())),
  );
  const [[response]] = await Promise.all([once(sending, 'response'), sent.then(() => sending.end())]);
  return json(response).finally(() => sending.destroy());
}

test.each(['\n', '\r\n\r\n ', '\uFEFF', 'Notice: undefined index\n'])('a PDF may follow %j', async (start) => {
  const content = Buffer.concat([Buffer.from(start), somePdf()]);

  expect(await upload(person, content)).toMatchObject(success({ mediaType: 'application/pdf', size: content.length }));
});

test('the type is told by the content, not by the name', async () => {
  const padded = (start: string) => Buffer.concat([Buffer.from(start, 'latin1')], 64);
  const accepted = {
    'application/pdf': somePdf(),
    'image/png': somePng(),
    'image/jpeg': padded('\xff\xd8\xff\xe0\0\x10JFIF\0\x01'),
    'image/heic': padded('\0\0\0\x18ftypmif1\0\0\0\0mif1heic'),
    'image/gif': padded('GIF89a'),
    'image/webp': padded('RIFF\x38\0\0\0WEBPVP8 '),
  };
  for (const [mediaType, content] of Object.entries(accepted)) {
    expect(await upload(person, content, { name: 'a.html' })).toMatchObject(
      success({ mediaType, size: content.length }),
    );
  }

  const avif = '\0\0\0\x18ftypavif\0\0\0\0mif1miafheic';
  for (const text of [
    avif,
    '<!doctype html><p>\n%PDF-1.4',
    'It starts with %PDF-1.4',
    '<svg xmlns="http://www.w3.org/2000/svg"/>',
    'PK\x03\x04',
    '%',
  ]) {
    expect(await upload(person, Buffer.from(text), { name: 'a.png' })).toMatchObject(refusal('unsupportedType'));
  }
});

test('a body that is damaged, empty or not a file is refused, and nothing of it stays', async () => {
  const md5 = md5Of(somePdf());

  expect(await upload(person, pdfOfSize(2_000_000), { md5 })).toMatchObject(refusal('invalid', 'md5'));
  expect(await upload(person, somePdf(), { md5: '' })).toMatchObject(refusal('invalid', 'md5'));
  expect(await upload(person, somePdf(), { name: 'a'.repeat(256) })).toMatchObject(refusal('invalid', 'name'));
  expect(await upload(person, Buffer.alloc(0))).toMatchObject({ outcome: 'invalid', message: 'The file is empty.' });
  expect(await as(person).post(`/files?name=a.pdf&md5=${md5}`, {})).toMatchObject(refusal('unsupportedType'));
  expect(await leftovers()).toEqual([]);
});

test.each([
  ['with', (content: Buffer) => ({ 'content-length': content.length })],
  ['without', () => ({})],
])('%s a Content-Length, 20 MB pass and one byte more does not', async (_, headersFor) => {
  const [largest, tooLarge] = [pdfOfSize(fileLimits.bytes), pdfOfSize(fileLimits.bytes + 1)];

  expect(await sendWhole(tooLarge, headersFor(tooLarge))).toMatchObject({ code: errorCodes.tooLarge });
  expect(await leftovers()).toEqual([]);
  expect(await sendWhole(largest, headersFor(largest))).toMatchObject({
    code: successCode,
    data: { size: largest.length },
  });
});

test.each(['keep-alive', 'close'])(
  'a refusal reaches a client that is still sending, with Connection: %s',
  async (connection) => {
    const huge = pdfOfSize(fileLimits.bytes * 2);

    expect(await sendWhole(huge.subarray(1), { connection })).toMatchObject({ code: errorCodes.unsupportedType });
    expect(await sendWhole(huge, { connection })).toMatchObject({ code: errorCodes.tooLarge });
    expect(await sendWhole(huge, { connection, 'content-length': huge.length })).toMatchObject({
      code: errorCodes.tooLarge,
    });
    expect(await sendWhole(huge, { connection, authorization: '' })).toMatchObject({ code: errorCodes.signInRequired });
  },
);

test("a file is stored as it arrives. If it is cut off, nothing stays, and it is not the server's fault", async () => {
  const content = pdfOfSize(4_000_000);
  const sending = startUpload(content, { 'content-length': content.length });
  sending.write(content.subarray(0, 2_000_000));
  await eventually(async () => expect(await sql('select from file_chunks')).not.toEqual([]));

  await Promise.all([once(sending, 'error'), sending.destroy()]);

  await eventually(async () => expect(await leftovers()).toEqual([]));
  expect(await upload(person)).toMatchObject(success());
  expect(backdesk.server.log.join('')).not.toContain('request failed');
});

test('a person has only so many uploads that belong to no record', async () => {
  await sql(
    `insert into files (uploader_id, name, media_type, size, sha256, state)
     select $1, 'a.pdf', 'application/pdf', 1, '', 'received' from generate_series(2, $2)`,
    person.id,
    fileLimits.unattached,
  );

  expect(await upload(person)).toMatchObject(success());
  expect(await upload(person)).toMatchObject(refusal('limitReached'));
  expect(await upload(await addPerson())).toMatchObject(success());
});
