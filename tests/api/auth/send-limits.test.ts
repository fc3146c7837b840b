import {
  addPerson,
  letPass,
  nobody,
  overlapping,
  refusal,
  sortedOutcomes,
  startForEachTest,
  startServer,
  success,
} from '../../support/api';

const mobile = '+8613800000005';

startForEachTest({ freshServer: true });

beforeEach(() => addPerson({ mobile }));

const askFor = (number: string | null, client = nobody) => client.post('/send/smscode', { mobile: number });
const unknownNumber = (index: number) => String(13_900_000_000 + index);
const forwardedFor = (addresses: string) => nobody.with({ 'x-forwarded-for': addresses });

async function askEvery(interval: string, times: number, number: string) {
  for (let asked = 0; asked < times; asked++) {
    expect(await askFor(number)).toMatchObject(success({ resendAfter: 60 }));
    await letPass(interval);
  }
}

describe.each([
  ['a known number', mobile],
  ['an unknown number', unknownNumber(0)],
])('%s', (_, number) => {
  test('gets one code a minute, and a refusal says how long to wait', async () => {
    await askEvery('20 seconds', 1, number);

    const { outcome, message, data, headers } = await askFor(number);

    expect(outcome).toBe('tooManyRequests');
    expect(data.retryAfter).toBeLessThanOrEqual(40);
    expect(message).toBe(`A code was just requested for this number. Try again in ${data.retryAfter} seconds.`);
    expect(headers.get('retry-after')).toBe(String(data.retryAfter));
    await letPass(`${data.retryAfter} seconds`);
    expect(await askFor(number)).toMatchObject(success());
  });

  test('gets five an hour', async () => {
    await askEvery('2 minutes', 5, number);

    expect((await askFor(number)).message).toBe('Too many codes for this number. Try again in 50 minutes.');
    await letPass('50 minutes');
    expect(await askFor(number)).toMatchObject(success());
  });

  test('gets ten a day', async () => {
    await askEvery('1 hour', 10, number);

    const inChinese = nobody.with({ 'accept-language': 'zh-CN' });
    expect((await askFor(number, inChinese)).message).toBe('该号码获取验证码过于频繁，请 14 小时后再试。');
    await letPass('14 hours');
    expect(await askFor(number)).toMatchObject(success());
  });
});

test('of several limits, a refusal names the one that lasts longest', async () => {
  await askEvery('1 minute', 4, mobile);
  await askFor(mobile);

  expect((await askFor(mobile)).message).toContain('56 minutes');
});

test('requests that reach two servers at once get one code', async () => {
  const servers = [await startServer(), await startServer()];

  const replies = await overlapping(
    servers.map((server) => () => askFor(mobile, nobody.at(server))),
    'sign_in_codes',
  );

  expect(sortedOutcomes(replies)).toEqual(['ok', 'tooManyRequests']);
});

test('the daily cap counts real messages, from any address', async () => {
  await startServer({ env: { BACKDESK_SMS_DAILY_CAP: '2', BACKDESK_TRUSTED_PROXIES: '127.0.0.1' } });
  const [second, third] = [await addPerson(), await addPerson()];
  for (const index of [1, 2, 3]) await askFor(unknownNumber(index));

  expect(await askFor(mobile, forwardedFor('192.0.2.1'))).toMatchObject(success());
  expect(await askFor(second.mobile, forwardedFor('192.0.2.2'))).toMatchObject(success());

  const message = 'Backdesk has reached its daily cap on text messages. Try again in 24 hours.';
  expect(await askFor(third.mobile)).toMatchObject({ outcome: 'tooManyRequests', message });
  expect(await askFor(unknownNumber(4))).toMatchObject({ outcome: 'tooManyRequests', message });
  await letPass('1 day');
  expect(await askFor(third.mobile)).toMatchObject(success());
});

describe('one address', () => {
  const oneAnHour = { BACKDESK_SMS_PER_ADDRESS_HOURLY: '1' };

  test('serves a whole office at once', async () => {
    const replies = await Promise.all(Array.from({ length: 60 }, (_, index) => askFor(unknownNumber(index))));

    expect(new Set(sortedOutcomes(replies))).toEqual(new Set(['ok']));
  });

  test('has an hourly limit', async () => {
    await startServer({ env: oneAnHour });
    await askFor(unknownNumber(1));

    expect((await askFor(mobile)).message).toMatch(/from your network\. Try again in 60 minutes/);
    await letPass('1 hour');
    expect(await askFor(mobile)).toMatchObject(success());
  });

  test.each([
    ['no proxy', ''],
    ['another proxy', '192.0.2.0/24'],
  ])("can't pass for others when %s is trusted", async (_, proxies) => {
    await startServer({ env: { ...oneAnHour, BACKDESK_TRUSTED_PROXIES: proxies } });
    await askFor(unknownNumber(1), forwardedFor('198.51.100.1'));

    expect(await askFor(mobile, forwardedFor('198.51.100.2'))).toMatchObject(refusal('tooManyRequests'));
  });

  test('behind a trusted proxy is the one that the proxy added', async () => {
    await startServer({ env: { ...oneAnHour, BACKDESK_TRUSTED_PROXIES: '192.0.2.0/24, 127.0.0.1' } });
    await askFor(unknownNumber(1), forwardedFor('198.51.100.1'));

    expect(await askFor(mobile, forwardedFor('203.0.113.9, 198.51.100.1'))).toMatchObject(refusal('tooManyRequests'));
    expect(await askFor(mobile, forwardedFor('198.51.100.2'))).toMatchObject(success());
  });
});
