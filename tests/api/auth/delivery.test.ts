import { markAsDemo } from '../../../server/platform/installation';
import {
  addPerson,
  as,
  backdesk,
  eventually,
  letPass,
  listen,
  nobody,
  onCleanUp,
  receiveCode,
  sentCodes,
  signIn,
  startForEachTest,
  startServer,
  success,
} from '../../support/api';
import { type StandInGateway, startAliyunGateway } from '../../support/sms-gateways';

const mobile = '+8613800000005';
let gateway: StandInGateway;

startForEachTest({ freshServer: true });

beforeEach(async () => {
  await addPerson({ mobile });
  gateway = await startAliyunGateway();
  onCleanUp(gateway.close);
  await startServer({ env: { ...gateway.environment, BACKDESK_SMS_TIMEOUT_SECONDS: '60' } });
});

async function sendThroughGateway() {
  const arrival = gateway.nextRequest();
  const reply = await nobody.post('/send/smscode', { mobile });
  await arrival;
  return reply;
}

test('the code that reaches the gateway signs in, and stays out of the log', async () => {
  await sendThroughGateway();
  const { code } = JSON.parse(String(gateway.requests[0]?.fields.TemplateParam));

  expect(await nobody.post('/login', { mobile, code })).toMatchObject(success());
  expect(sentCodes()).toEqual([]);
});

test('unknown and deactivated numbers get the same reply and no message, and no reply waits for the gateway', async () => {
  const deactivated = await addPerson({ active: false });
  gateway.staySilent();

  const replies = [
    await nobody.post('/send/smscode', { mobile: '13900000000' }),
    await nobody.post('/send/smscode', { mobile: deactivated.mobile }),
    await sendThroughGateway(),
  ];
  await gateway.close();
  await backdesk.server.stop();

  const seen = replies.map(({ headers, ...reply }) => ({ ...reply, headers: [...headers.keys()] }));
  expect(seen[2]).toMatchObject(success({ resendAfter: 60 }));
  expect(seen).toEqual([seen[2], seen[2], seen[2]]);
  expect(gateway.requests.map(({ fields }) => fields.PhoneNumbers)).toEqual([expect.stringContaining('13800000005')]);
});

test('a failure shows to administrators, at once and for a week, without the whole number', async () => {
  const [admin, hr] = [await addPerson({ roles: ['administrator'] }), await addPerson({ roles: ['hr'] })];
  const [adminEvents, hrEvents] = [await listen(as(admin)), await listen(as(hr))];
  gateway.refuse('isv.AMOUNT_NOT_ENOUGH', 'No balance left for 13800000005');

  expect(await sendThroughGateway()).toMatchObject(success());

  await eventually(async () => expect(await adminEvents.topics()).toEqual(['smsFailures']));
  expect(await hrEvents.topics()).toEqual([]);
  expect((await as(admin).get('/sms-failures')).data.items).toMatchObject([
    {
      sender: 'aliyun',
      mobile: '+86138****0005',
      reason: expect.stringContaining('NOT_ENOUGH: No balance left for ***'),
    },
  ]);
  expect(backdesk.server.log.join()).not.toContain('13800000005');

  await letPass('7 days');
  await startServer();
  expect(await as(admin).get('/sms-failures')).toMatchObject(success({ total: 0 }));
});

test('a message whose fate is unknown is reported, and not sent again', async () => {
  const admin = await addPerson({ roles: ['administrator'] });
  gateway.hangUp();

  await sendThroughGateway();
  await backdesk.server.stop();

  await startServer();
  const { data } = await as(admin).get('/sms-failures');
  expect(data.items).toMatchObject([{ reason: expect.stringContaining('may or may not have gone out') }]);
  expect(gateway.requests).toHaveLength(1);
});

describe('a demo database sends nothing', () => {
  test('whatever is configured', async () => {
    await markAsDemo(backdesk.database.db);
    await startServer({ env: gateway.environment });

    await signIn(mobile);

    await backdesk.server.stop();
    expect(gateway.requests).toEqual([]);
  });

  test('even if it was seeded under a running server', async () => {
    await markAsDemo(backdesk.database.db);

    await nobody.post('/send/smscode', { mobile });

    await backdesk.server.stop();
    expect(gateway.requests).toEqual([]);
    expect(sentCodes()).toMatchObject([{ mobile }]);
  });
});

test('the log sender warns at the start, and is heard at any log level', async () => {
  const { log } = await startServer({ env: { BACKDESK_LOG_LEVEL: 'silent' } });

  expect(log).toEqual([expect.stringMatching(/"level":"warn".*BACKDESK_SMS/)]);
  expect(await receiveCode(mobile)).toMatch(/^\d{6}$/);
});
