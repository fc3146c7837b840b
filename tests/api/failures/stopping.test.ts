import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { leaveProxy } from '../../../server/platform/http/leave-proxy';
import {
  as,
  backdesk,
  beginUpload,
  databaseForEachTest,
  eventually,
  holdWrites,
  listen,
  md5Of,
  nobody,
  onCleanUp,
  serveBackdesk,
  sql,
  success,
  usableFiles,
} from '../../support/api';
import { openImport } from '../../support/api/imports';
import { act, addPaymentScene } from '../../support/api/payments';

databaseForEachTest();

test('on SIGTERM the server finishes an approval, an upload and an import, and then exits with 0', async () => {
  const server = await serveBackdesk({ DATABASE_URL: backdesk.url });
  backdesk.origin = server.origin;
  const { admin, lead, requester, requestIn } = await addPaymentScene();
  const payment = await requestIn('approval');
  const peopleImport = await openImport(admin, 'people', ['Name,Mobile', 'Ada,13900000002']);
  const events = await listen(as(requester));

  const [holdApproval, holdImport] = [await holdWrites('approval_events'), await holdWrites('role_holders')];
  const approval = act(lead, 'approve', payment);
  await as(admin).post(`/imports/${peopleImport.id}/run`);
  await holdImport.untilWaiting(2);
  const upload = await beginUpload(requester);

  const exit = server.stop('SIGTERM');
  await events.lastTopics();
  await eventually(() => expect(nobody.request('/health')).rejects.toThrow());
  holdApproval.release();
  upload.sendRest();

  expect(await approval).toMatchObject(success({ status: 'approved' }));
  expect((await approval).headers.get('connection')).toBe('close');
  expect(await upload.reply).toMatchObject(success());

  // The import outlasts the last request.
  holdImport.release();
  expect(await exit).toMatchObject({ status: 0, stderr: '' });
  expect(await sql('select status from imports')).toEqual([{ status: 'done' }]);
  expect(await sql("select from people where name = 'Ada'")).toHaveLength(1);
  expect(await usableFiles()).toMatchObject({ [upload.id]: md5Of(upload.content) });
});

test('a server that leaves a proxy still answers on an idle connection, and hangs up only after two seconds', async () => {
  const server = createServer((_request, response) => response.end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const proxy = connect((server.address() as AddressInfo).port, '127.0.0.1').setEncoding('utf8');
  onCleanUp(() => proxy.destroy());
  function ask() {
    proxy.write('POST / HTTP/1.1\r\nHost: backdesk\r\nContent-Length: 0\r\n\r\n');
    return once(proxy, 'data');
  }
  await ask();
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask', 'clearInterval', 'performance'] });
  onCleanUp(jest.useRealTimers);

  await leaveProxy(server);
  jest.advanceTimersByTime(1999);

  expect(server.listening).toBe(false);
  expect(await ask()).toEqual([expect.stringContaining('200 OK')]);
  jest.advanceTimersByTime(1);
  await once(server, 'close');
});
