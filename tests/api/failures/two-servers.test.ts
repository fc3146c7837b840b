import {
  addPerson,
  as,
  backdesk,
  type Client,
  databaseForEachTest,
  eventually,
  listen,
  nobody,
  onCleanUp,
  refusal,
  serveBackdesk,
  serveNginx,
  sql,
  success,
} from '../../support/api';
import { dataOf } from '../../support/api/payments';
import { freePort } from '../../support/free-port';

databaseForEachTest();

const serve = (port?: string) =>
  serveBackdesk({ DATABASE_URL: backdesk.url, BACKDESK_TRUSTED_PROXIES: '127.0.0.1' }, { port });

/** Adds people, three at a time and without a retry, until told to stop. */
function keepWriting(client: Client) {
  const sent: { name: string; status?: number }[] = [];
  let isWanted = true;
  async function write() {
    while (isWanted && sent.length < 20_000) {
      const attempt: (typeof sent)[number] = { name: `Newcomer ${sent.length}` };
      sent.push(attempt);
      const headers = { 'content-type': 'application/json' };
      const response = await client.request('/people', { method: 'POST', headers, body: JSON.stringify(attempt) });
      await response.text();
      attempt.status = response.status;
    }
  }
  const writers = Promise.all([write(), write(), write()]);
  async function stop() {
    isWanted = false;
    await writers;
    return sent;
  }
  onCleanUp(stop);
  return {
    stop,
    untilMoreAreSent(target = sent.length + 10) {
      return eventually(() => expect(sent.length).toBeGreaterThan(target));
    },
  };
}

test('two servers behind nginx act as one, and can be restarted in turn under a stream of writes', async () => {
  const first = await serve();
  const secondPort = String(await freePort());
  const nginx = await serveNginx([first.port, secondPort]);
  const hr = await addPerson({ roles: ['hr'] });
  const { mobile } = hr;

  // For now, nginx can only take these to the first server.
  const eventsOnFirst = await listen(as(hr).at(nginx));
  expect(await nobody.at(nginx).post('/send/smscode', { mobile })).toMatchObject(success());
  const second = await serve(secondPort);

  const { code } = await eventually(() => JSON.parse(/^.*"Sign-in code".*$/m.exec(first.output.stdout)?.[0] ?? ''));
  expect(await nobody.at(second).post('/send/smscode', { mobile })).toMatchObject(refusal('tooManyRequests'));
  const session = dataOf(await nobody.at(second).post('/login', { mobile, code }));
  expect(await nobody.at(first).post('/login', { mobile, code })).toMatchObject(refusal('wrongCode'));
  await as(session).at(second).post('/people', { name: 'Ada' });
  expect(await eventsOnFirst.topics()).toContain('people');

  const client = as(session).at(nginx);
  const writes = keepWriting(client);
  await writes.untilMoreAreSent();
  const firstExit = first.stop();
  await eventsOnFirst.lastTopics();
  const eventsOnSecond = await listen(client);
  expect(await firstExit).toMatchObject({ status: 0, stdout: expect.stringContaining('"statusCode":201') });
  await writes.untilMoreAreSent();
  expect(await eventsOnSecond.topics()).toContain('people');

  // nginx has just found the first server down, and must use it again at once.
  await serve(first.port);
  expect(await second.stop()).toMatchObject({ status: 0 });
  await writes.untilMoreAreSent();

  const sent = await writes.stop();
  expect(sent.filter(({ status }) => status !== 201)).toEqual([]);
  const saved = await sql("select name from people where name like 'Newcomer%'");
  expect(saved.map(({ name }) => name).sort()).toEqual(sent.map(({ name }) => name).sort());
});
