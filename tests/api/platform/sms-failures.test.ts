import { inspect } from 'node:util';
import { pino } from 'pino';
import { createSmsSender, readSmsConfig, SmsFailure, type SmsSender } from '../../../server/platform/sms';
import { type StandInGateway, startAliyunGateway, startTwilioGateway } from '../../support/sms-gateways';

const message = { mobile: '+8613800000005', code: '004217', language: 'zh-CN' } as const;
const outcomeUnknown = 'The message may or may not have gone out.';

describe.each([
  { vendor: 'Alibaba Cloud', startGateway: startAliyunGateway, errorCode: 'isv.MOBILE_NUMBER_ILLEGAL' },
  { vendor: 'Twilio', startGateway: startTwilioGateway, errorCode: '21211' },
])('$vendor', ({ vendor, startGateway, errorCode }) => {
  let gateway: StandInGateway;
  let sender: SmsSender;

  beforeEach(async () => {
    gateway = await startGateway();
    const config = readSmsConfig({ ...gateway.environment, BACKDESK_SMS_TIMEOUT_SECONDS: '30' });
    sender = await createSmsSender(config, pino({ enabled: false }));
  });

  afterEach(async () => {
    jest.useRealTimers();
    await gateway.close();
  });

  /** Sends, and checks what holds for every failure before giving its message. */
  async function failureMessage() {
    const failure = await sender.sendCode(message).catch((error) => error);
    expect(failure).toBeInstanceOf(SmsFailure);
    expect(inspect(failure, { depth: null, showHidden: true })).not.toMatch(/004217|13800000005|stand-in-/);
    return failure.message;
  }

  test.each(['+8613800000005', '13800000005', '+86 138-0000-0005', '(138) 0000.0005', '004217'])(
    "a refusal gives the gateway's code and reason, without %s",
    async (echo) => {
      gateway.refuse(errorCode, `Check ${echo} again`);

      expect(await failureMessage()).toBe(`${vendor} refused the message (${errorCode}: Check *** again).`);
    },
  );

  test('a refusal that quotes the encoded request gives away nothing', async () => {
    gateway.refuse(errorCode, `Signed text: ${encodeURIComponent(JSON.stringify(message))}`);

    expect(await failureMessage()).toContain('Signed text: ');
  });

  test('a long reason becomes one short line', async () => {
    gateway.refuse(errorCode, 'Too much to say\n'.repeat(1000));

    expect(await failureMessage()).toMatch(/^.{300,350}…\)\.$/);
  });

  test('a server error is not followed by a second request', async () => {
    gateway.fail(errorCode, 'Try later');

    expect(await failureMessage()).toBe(`${vendor} failed (${errorCode}: Try later). ${outcomeUnknown}`);
    expect(gateway.requests).toHaveLength(1);
  });

  test('a timeout is not followed by a second request, and the next code goes out', async () => {
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] });
    gateway.staySilent();
    const failing = failureMessage();
    await gateway.nextRequest();

    await jest.advanceTimersByTimeAsync(30_000);

    expect(await failing).toBe(`${vendor} timed out after 30 s. ${outcomeUnknown}`);
    jest.useRealTimers();
    gateway.accept();
    await sender.sendCode({ ...message, code: '918273' });
    expect(gateway.requests.map(({ fields }) => JSON.stringify(fields))).toEqual([
      expect.stringContaining('004217'),
      expect.stringContaining('918273'),
    ]);
  });

  test('a dropped connection is not followed by a second request', async () => {
    gateway.hangUp();

    expect(await failureMessage()).toBe(`${vendor} gave no reply (UND_ERR_SOCKET). ${outcomeUnknown}`);
    expect(gateway.requests).toHaveLength(1);
  });

  test('a gateway that is down is reported as out of reach', async () => {
    await gateway.close();

    expect(await failureMessage()).toBe(`${vendor} could not be reached (ECONNREFUSED).`);
  });

  test.each(['<p>004217</p>', {}])('HTTP 200 with %j is no success', async (body) => {
    gateway.reply(200, body);

    expect(await failureMessage()).toBe(`${vendor} gave a reply that could not be read. ${outcomeUnknown}`);
  });

  test.each([302, 403])("a relay's own HTTP %i is not the gateway's refusal", async (status) => {
    gateway.reply(status, '<h1>Blocked</h1>');

    expect(await failureMessage()).toBe(`${vendor} could not be reached (a proxy or a relay answered HTTP ${status}).`);
  });

  test("a relay's error page leaves the outcome open", async () => {
    gateway.reply(502, '<h1>Bad Gateway</h1>');

    expect(await failureMessage()).toContain(outcomeUnknown);
    expect(gateway.requests).toHaveLength(1);
  });
});
