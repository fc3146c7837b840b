import {
  addPerson,
  as,
  backdesk,
  databaseForEachTest,
  eventually,
  holdWrites,
  listen,
  runBackdesk,
  serveBackdesk,
  sql,
  startServer,
  success,
} from '../../support/api';
import { addPaymentScene, inboxOf } from '../../support/api/payments';
import { poolerFor } from '../../support/api/pgbouncer';
import { freePort } from '../../support/free-port';

databaseForEachTest();

// Each process takes seconds to start.
jest.setTimeout(180_000);

const listeningPids = ({ stdout }: { stdout: string }) =>
  [...stdout.matchAll(/"pid":(\d+).*listening at/g)].map(([, pid]) => Number(pid));

test('behind PgBouncer in transaction mode, requests, events and jobs all work', async () => {
  const pooler = await poolerFor(backdesk.url);
  const server = await startServer({ env: { DATABASE_URL: pooler.url, DATABASE_DIRECT_URL: backdesk.url } });
  const scene = await addPaymentScene();
  const stream = await listen(as(scene.lead));

  const requests = await Promise.all([1, 2, 3, 4, 5, 6].map(() => scene.requestIn('approval')));

  expect((await inboxOf(scene.lead)).sort()).toEqual(requests.map(({ id }) => `/payments/${id}`).sort());
  expect(await stream.topics()).toContain('inbox');
  await eventually(async () =>
    expect(await sql("select state from backdesk_jobs.job where name = 'reminders'")).toContainEqual({
      state: 'completed',
    }),
  );
  expect(pooler.output.stderr).toContain('new connection to server');
  expect(server.log.filter((line) => line.includes('"level":"error"'))).toEqual([]);
});

test('workers share a port, a dead one is replaced, their metrics add up, and a stop finishes their requests', async () => {
  const metricsAddress = `127.0.0.1:${await freePort()}`;
  const server = await serveBackdesk({ DATABASE_URL: backdesk.url, BACKDESK_METRICS: metricsAddress }, { workers: 2 });
  const admin = as(await addPerson({ roles: ['administrator'] })).at(server);
  await eventually(() => expect(listeningPids(server.output)).toHaveLength(2));

  process.kill(listeningPids(server.output)[0], 'SIGKILL');
  await eventually(() => expect(listeningPids(server.output)).toHaveLength(3));
  const replies = await Promise.all([1, 2, 3, 4, 5, 6].map(() => admin.get('/people', { q: 'secret' })));
  await listen(admin);

  expect(replies.map(({ outcome }) => outcome)).toEqual(Array(6).fill('ok'));
  await eventually(async () => {
    const metrics = await (await fetch(`http://${metricsAddress}/metrics`)).text();
    expect(metrics).toContain(
      'backdesk_request_duration_seconds_count{method="GET",route="/api/v1/people",status="200"} 6',
    );
    expect(metrics).toMatch(/^backdesk_event_streams 1$/m);
    expect(metrics).toMatch(/^backdesk_pool_connections\{state="idle"\} [1-9]/m);
    expect(metrics).toMatch(/^backdesk_jobs_due\{queue="housekeeping"\} \d/m);
    expect(metrics).not.toContain('secret');
  });

  const hold = await holdWrites();
  const writing = admin.post('/departments', { name: 'Sales' });
  await hold.untilWaiting(1);
  const stopped = server.stop();
  await eventually(() => expect(server.output.stdout).toContain('Finishing the requests'));
  hold.release();
  expect(await writing).toMatchObject(success({ name: 'Sales' }));
  expect(await stopped).toMatchObject({ status: 0, stderr: '' });
});

test('workers that find their port taken end the command, with the cause', async () => {
  const { port } = new URL((await startServer()).origin);

  const outcome = await runBackdesk(['serve', '--workers', '2', '--port', port], { DATABASE_URL: backdesk.url });

  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringContaining('check --host and --port') });
});

test.each(['DATABASE_URL', 'DATABASE_DIRECT_URL'])('a wrong %s is named', async (variable) => {
  const nowhere = `postgres://backdesk@127.0.0.1:${await freePort()}/backdesk`;
  const env = { DATABASE_URL: backdesk.url, DATABASE_DIRECT_URL: backdesk.url, [variable]: nowhere };

  const outcome = await runBackdesk(['serve', '--port', '0'], env);

  expect(outcome).toMatchObject({ status: 1, stderr: expect.stringMatching(`^${variable} names a database`) });
});
