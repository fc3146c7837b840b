import { pino } from 'pino';
import type { Language } from '../../../locales/languages';
import { createSmsSender, readSmsConfig, SmsFailure } from '../../../server/platform/sms';
import { type StandInGateway, startTwilioGateway } from '../../support/sms-gateways';

let gateway: StandInGateway;

beforeEach(async () => {
  gateway = await startTwilioGateway();
});

afterEach(() => gateway.close());

async function sendIn(language: Language, variables = {}) {
  const config = readSmsConfig({ ...gateway.environment, ...variables });
  const sender = await createSmsSender(config, pino({ enabled: false }));
  await sender.sendCode({ mobile: '+14155550123', code: '004217', language });
}

test('the code goes out under the account, and leaves the queue when it expires', async () => {
  const { BACKDESK_TWILIO_ACCOUNT_SID: account, BACKDESK_TWILIO_AUTH_TOKEN: token } = gateway.environment;

  await sendIn('en-US');

  expect(gateway.requests).toEqual([
    {
      method: 'POST',
      path: `/2010-04-01/Accounts/${account}/Messages.json`,
      headers: expect.objectContaining({ authorization: `Basic ${btoa(`${account}:${token}`)}` }),
      fields: {
        To: '+14155550123',
        From: '+14155550100',
        Body: 'Your Backdesk sign-in code is 004217. It expires in 10 minutes. Do not share it.',
        ValidityPeriod: '600',
      },
    },
  ]);
});

test("the text is in the recipient's language", async () => {
  await sendIn('zh-CN');

  expect(gateway.requests[0]?.fields.Body).toBe('您的 Backdesk 登录验证码是 004217，10 分钟内有效，请勿告诉他人。');
});

test.each([
  ['MG Motors', 'From', 'MessagingServiceSid'],
  [`MG${'c'.repeat(32)}`, 'MessagingServiceSid', 'From'],
])('the sender %s goes in %s, not in %s', async (sender, field, otherField) => {
  await sendIn('en-US', { BACKDESK_TWILIO_FROM: sender });

  expect(gateway.requests[0]?.fields).toHaveProperty(field, sender);
  expect(gateway.requests[0]?.fields).not.toHaveProperty(otherField);
});

test('refused credentials are reported without the credentials', async () => {
  const { BACKDESK_TWILIO_ACCOUNT_SID: account, BACKDESK_TWILIO_AUTH_TOKEN: token } = gateway.environment;
  gateway.reply(401, { status: 401, code: 20003, message: `No account ${account} with ${token}` });

  await expect(sendIn('en-US')).rejects.toThrow(
    new SmsFailure('Twilio refused the message (20003: No account *** with ***).'),
  );
});

test('a throttled request is not repeated', async () => {
  gateway.reply(429, { status: 429, code: 20429, message: 'Slow down' });

  await expect(sendIn('en-US')).rejects.toThrow('20429: Slow down');
  expect(gateway.requests).toHaveLength(1);
});
