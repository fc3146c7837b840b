import {
  addPerson,
  as,
  backdesk,
  nobody,
  onCleanUp,
  otherThan,
  receiveCode,
  refusal,
  sql,
  startForEachTest,
} from '../../support/api';

startForEachTest({ freshServer: true });

/** Without the `log` sender's lines, and without the ids and timings, whose digits could match a code by chance. */
function loggedText() {
  const entries = backdesk.server.log.map((line) => JSON.parse(line)).filter(({ msg }) => msg !== 'Sign-in code');
  return JSON.stringify(entries.map(({ reqId, pid, hostname, responseTime, ...rest }) => rest));
}

function linesOf({ headers }: { headers: Headers }) {
  const entries = backdesk.server.log.map((line) => JSON.parse(line));
  return entries.filter(({ reqId }) => reqId === headers.get('x-request-id'));
}

test("a request's lines carry the id that its reply does", async () => {
  await nobody.get('/health');

  expect(linesOf(await nobody.get('/people/7'))).toMatchObject([
    { level: 'info', req: { method: 'GET', route: '/api/v1/people/:id', address: '127.0.0.1' } },
    { level: 'info', res: { statusCode: 401 } },
  ]);
});

test('no code, token or whole number is logged', async () => {
  const { mobile } = await addPerson({ mobile: '+8613900000001', roles: ['hr'] });
  const code = await receiveCode(mobile);
  await nobody.post('/login', { mobile, code: otherThan(code) });
  const headers = { 'content-type': 'application/json' };
  await nobody.request('/login', { method: 'POST', headers, body: `{"mobile":"${mobile}","code":"${code}"` });
  const { data: session } = await nobody.post('/login', { mobile, code });
  await nobody.with({ cookie: `backdesk_session=${session.token}` }).get('/people', { q: '13900000001' });
  await as(session).post('/people', { name: 'Twin', mobile });
  for (const path of ['/13900000001', '/people/13900000001', '/13900000001%zz']) await as(session).get(path);

  expect(loggedText()).toContain('/api/v1/login');
  for (const secret of [code, session.token, '13900000001']) expect(loggedText()).not.toContain(secret);
});

test('a failure is logged with its cause but without the number, and the reply gives only its id', async () => {
  const hr = await addPerson({ roles: ['hr'] });
  // PostgreSQL quotes the number in this error, and Drizzle adds the query's parameters.
  await sql('alter table people add constraint out_of_order check (mobile::integer > 0) not valid');
  onCleanUp(() => sql('alter table people drop constraint out_of_order'));

  const reply = await as(hr).post('/people', { name: 'Ada Lovelace', mobile: '13900000001' });

  expect(reply).toMatchObject(refusal('internal'));
  expect(reply.message).toContain(reply.headers.get('x-request-id'));
  expect(JSON.stringify(reply)).not.toContain('out of range');
  expect(linesOf(reply)[1]).toMatchObject({
    level: 'error',
    err: { message: expect.stringContaining('out of range') },
  });
  expect(loggedText()).not.toMatch(/13900000001|Lovelace/);
});
