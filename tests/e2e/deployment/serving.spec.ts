import { readFileSync } from 'node:fs';
import { expect, test } from '../../support/e2e';
import { startSession } from '../../support/e2e/api';

const index = readFileSync('dist/index.html', 'utf8');
const assets = index.match(/\/[^"]+\.(js|css)(?=")/g) ?? [];

for (const [name, key] of [
  ['nginx', 'nginxOrigin'],
  ['backdesk serve', 'serverOrigin'],
] as const) {
  test(`${name} answers a page’s address with the app, and a missing file with 404`, async ({ stack }) => {
    for (const path of ['/', '/index.html', '/people/5?q=a.b', '/no/such/page', '/static', '/people/']) {
      const response = await fetch(stack[key] + path, { redirect: 'manual' });
      expect.soft([response.status, response.headers.get('cache-control')], path).toEqual([200, 'no-cache']);
      expect.soft(await response.text(), path).toBe(index);
    }
    for (const path of ['/gone.0123abcd.async.js', '/people/gone.css', '/api/v1/gone']) {
      const response = await fetch(stack[key] + path);
      expect.soft(response.status, path).toBe(404);
      expect.soft(response.headers.get('cache-control') ?? '', path).not.toContain('max-age');
    }
  });

  test(`${name} sends hashed files precompressed, to be kept for good`, async ({ stack }) => {
    expect(assets.length).toBeGreaterThan(1);
    for (const path of assets) {
      const response = await fetch(stack[key] + path, { headers: { 'accept-encoding': 'gzip' } });
      expect(Object.fromEntries(response.headers), path).toMatchObject({
        'cache-control': 'public, max-age=31536000, immutable',
        'content-type': expect.stringMatching(/javascript|css/),
        'content-encoding': 'gzip',
        'content-length': String(readFileSync(`dist${path}.gz`).length),
        vary: expect.stringMatching(/accept-encoding/i),
      });
      expect(await response.text()).toBe(readFileSync(`dist${path}`, 'utf8'));
    }
    expect((await fetch(`${stack[key]}/logo.svg`)).headers.get('cache-control')).toBe('no-cache');
  });

  test(`${name} holds no event back`, async ({ stack }) => {
    const headers = { authorization: `Bearer ${await startSession(stack, 'employee')}`, 'accept-encoding': 'gzip' };
    const stream = (await fetch(`${stack[key]}/api/v1/events`, { headers })).body?.getReader();
    expect(new TextDecoder().decode((await stream?.read())?.value)).toBe(': connected\n\n');
    await stream?.cancel();
  });
}

test('nginx and backdesk serve send the same security headers', async ({ stack }) => {
  async function securityHeaders(url: string) {
    const headers = [...(await fetch(url, { method: 'HEAD' })).headers];
    return Object.fromEntries(headers.filter(([name]) => /^x-(?!request-id)|-policy$/.test(name)));
  }

  for (const path of ['/people', assets[0], '/gone.js', '/api/v1/health']) {
    const fromNginx = await securityHeaders(stack.nginxOrigin + path);
    expect(fromNginx['content-security-policy'], path).toContain("default-src 'self'");
    expect(fromNginx, path).toEqual(await securityHeaders(stack.serverOrigin + path));
  }
});
