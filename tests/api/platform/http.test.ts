import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createHttpServer } from '../../../server/platform/http/create-http-server';
import { createLogger } from '../../../server/platform/logger';
import {
  addPerson,
  as,
  backdesk,
  type Client,
  nobody,
  onCleanUp,
  readReply,
  refusal,
  startForAllTests,
  startServer,
  success,
} from '../../support/api';

const page = '<!doctype html><title>Backdesk</title>';
const script = 'export const chunk = 1;';
let admin: Client;

startForAllTests();

beforeAll(async () => {
  const siteFolder = mkdtempSync(join(tmpdir(), 'backdesk-site-'));
  onCleanUp(() => rmSync(siteFolder, { recursive: true }));
  writeFileSync(join(siteFolder, 'index.html'), page);
  writeFileSync(join(siteFolder, 'umi.0123abcd.js'), script);
  writeFileSync(join(siteFolder, 'umi.0123abcd.js.gz'), gzipSync(script));
  await startServer({ siteFolder });
  admin = as(await addPerson({ roles: ['administrator'] }));
});

const visit = (path: string) => fetch(backdesk.server.origin + path);

test.each(['/', '/api/v1/health', '/api/v1/me', '/api/v1/nothing'])('%s has the security headers', async (path) => {
  const { headers } = await visit(path);

  expect(headers.get('content-security-policy')).toMatch(/default-src 'self';.*frame-ancestors 'none'/);
  expect(headers.get('content-security-policy')).not.toMatch(/'unsafe-eval|upgrade-insecure-requests/);
  expect(headers.get('x-content-type-options')).toBe('nosniff');
  expect(headers.get('x-frame-options')).toBe('DENY');
  expect(headers.has('access-control-allow-origin')).toBe(false);
});

test('no reply of the API may be cached', async () => {
  expect((await admin.get('/me')).headers.get('cache-control')).toBe('no-store');
});

describe('a write', () => {
  const write = (headers: Record<string, string>) => admin.with(headers).post('/people', { name: 'Ada' });

  test.each([
    { origin: 'http://other.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { origin: 'http://other.example', 'x-forwarded-host': 'other.example' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
  ])('with %j is refused, signing in included', async (headers) => {
    expect(await write(headers)).toMatchObject(refusal('crossSite'));
    expect(await nobody.with(headers).post('/login', {})).toMatchObject(refusal('crossSite'));
  });

  test('from our own page passes', async () => {
    expect(await write({ origin: backdesk.server.origin })).toMatchObject(success());
    expect(await write({ 'sec-fetch-site': 'same-origin' })).toMatchObject(success());
  });
});

describe('an error', () => {
  test.each([
    ['en-GB,en;q=0.9,zh;q=0.8', 'This is required.', 'Enter 99 or less.'],
    ['zh-TW,zh;q=0.9,en;q=0.8', '此项为必填项。', '不能大于 99。'],
    ['fr', 'This is required.', 'Enter 99 or less.'],
  ])('for a reader of %s names each field at fault', async (language, name, grade) => {
    const { message, data } = await admin.with({ 'accept-language': language }).post('/people', { grade: 100 });

    expect(data).toEqual({ fields: { name, grade } });
    expect(message).toContain(name);
  });

  test.each([
    ['broken JSON', 'application/json', '{"name":', 'invalid', /valid JSON/],
    ['a list', 'application/json', '[]', 'invalid', /JSON object/],
    ['a prototype', 'application/json', '{"name":"Ada","__proto__":{}}', 'invalid', /valid JSON/],
    ['deep nesting', 'application/json', `{"name":${'['.repeat(1e5)}${']'.repeat(1e5)}}`, 'invalid', /as text/],
    ['over 1 MB', 'application/json', JSON.stringify({ name: 'x'.repeat(2 ** 20) }), 'tooLarge', /1 MB/],
    ['a form', 'application/x-www-form-urlencoded', 'name=Ada', 'unsupportedType', /application\/json/],
    ['plain text', 'text/plain', '{"name":"Ada"}', 'unsupportedType', /application\/json/],
  ])('explains a body of %s, in both languages', async (_, type, body, outcome, explanation) => {
    const send = (client: Client) =>
      client.request('/people', { method: 'POST', headers: { 'content-type': type }, body }).then(readReply);

    expect(await send(admin)).toMatchObject({ outcome, message: expect.stringMatching(explanation) });
    expect((await send(admin.with({ 'accept-language': 'zh-CN' }))).message).toMatch(/\p{Script=Han}/u);
  });

  test('comes in the envelope when no route is reached', async () => {
    expect(await admin.get('/nothing')).toMatchObject(refusal('notFound'));
    expect(await admin.delete('/settings')).toMatchObject(refusal('notFound'));
    expect(await admin.get('/people/%zz')).toMatchObject(refusal('invalid'));
  });
});

describe('the site', () => {
  test.each(['/', '/index.html', '/people/7?tab=a.b'])('answers %s with the page, never cached', async (path) => {
    const response = await visit(path);

    expect(await response.text()).toBe(page);
    expect(response.headers.get('cache-control')).toBe('no-cache');
  });

  test('serves a hashed file precompressed, and for good', async () => {
    const response = await visit('/umi.0123abcd.js');

    expect(await response.text()).toBe(script);
    expect(response.headers.get('content-encoding')).toBe('gzip');
    expect(response.headers.get('cache-control')).toContain('immutable');
  });

  test('answers a missing script with a 404 that is not kept', async () => {
    const { status, headers } = await visit('/umi.89abcdef.js');

    expect([status, headers.get('cache-control')]).toEqual([404, 'no-store']);
  });
});

test.each([{}, { access: [] }])('a route with the config %j fails the start', async (config) => {
  const app = await createHttpServer({ logger: createLogger('silent'), trustedProxies: [] });

  expect(() => app.get('/api/v1/secrets', { config }, async () => 'secret')).toThrow(
    'GET /api/v1/secrets declares no access',
  );
});
