import {
  addPerson,
  as,
  backdesk,
  nobody,
  readReply,
  refusal,
  runBackdesk,
  serveBackdesk,
  startForEachTest,
  success,
} from '../../support/api';

startForEachTest();

test('with BACKDESK_BASE_PATH, backdesk serve answers under that path and nowhere else', async () => {
  const env = { DATABASE_URL: backdesk.url, BACKDESK_BASE_PATH: '/tools/desk/' };
  const { mobile } = await addPerson();
  const [{ origin }, code] = await Promise.all([serveBackdesk(env), runBackdesk(['login-code', String(mobile)], env)]);
  const site = { origin: `${origin}/tools/desk` };

  const page = await (await fetch(`${site.origin}/`)).text();
  for (const path of ['', '?a=b', '/index.html', '/people/5?q=a.b']) {
    expect(await (await fetch(site.origin + path)).text()).toBe(page);
  }
  const files = page.match(/(?<=(src|href)=")[^"]+/g) ?? [];
  expect(files).toContain('/tools/desk/logo.svg');
  for (const file of files)
    expect([file, (await fetch(origin + file, { method: 'HEAD' })).status]).toEqual([file, 200]);

  const signedIn = await nobody.at(site).post('/login', { mobile, code: code.stdout.trim() });
  expect(signedIn.headers.get('set-cookie')).toContain('; Path=/tools/desk;');
  const signedOut = await as(signedIn.data).at(site).post('/logout');
  expect(signedOut).toMatchObject(success());
  expect(signedOut.headers.get('set-cookie')).toContain('; Path=/tools/desk;');
  expect(await (await nobody.at(site).request('/openapi.json')).json()).toMatchObject({
    servers: [{ url: '/tools/desk/api/v1' }],
  });

  expect(await nobody.at(site).get('/gone')).toMatchObject(refusal('notFound'));
  for (const path of ['/', '/logo.svg', '/api/v1/health', '/tools/desktop']) {
    expect(await readReply(await fetch(origin + path))).toMatchObject({
      ...refusal('notFound'),
      message: expect.stringContaining('served under /tools/desk/'),
    });
  }
});
