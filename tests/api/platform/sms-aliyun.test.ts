import { pino } from 'pino';
import { createSmsSender, readSmsConfig, SmsFailure } from '../../../server/platform/sms';
import { signRequest } from '../../../server/platform/sms/aliyun-signature';
import { type StandInGateway, startAliyunGateway } from '../../support/sms-gateways';

let gateway: StandInGateway;

beforeEach(async () => {
  gateway = await startAliyunGateway();
});

afterEach(() => gateway.close());

async function sendTo(mobile: string, variables = {}) {
  const config = readSmsConfig({ ...gateway.environment, ...variables });
  const sender = await createSmsSender(config, pino({ enabled: false }));
  await sender.sendCode({ mobile, code: '004217', language: 'zh-CN' });
}

test('a mainland number gets the mainland template, in a signed request', async () => {
  await sendTo('+8613800000005', { BACKDESK_ALIYUN_INTERNATIONAL_TEMPLATE_CODE: 'SMS_2002' });

  expect(gateway.requests).toEqual([
    {
      method: 'POST',
      path: '/',
      headers: expect.objectContaining({
        'x-acs-action': 'SendSms',
        'x-acs-date': expect.stringMatching(/^[\d-]{10}T[\d:]{8}Z$/),
        authorization: expect.stringMatching(/^ACS3-HMAC-SHA256 Credential=stand-in-key-id,.*Signature=[\da-f]{64}$/),
      }),
      fields: {
        PhoneNumbers: '8613800000005',
        SignName: '示例公司',
        TemplateCode: 'SMS_1001',
        TemplateParam: '{"code":"004217"}',
      },
    },
  ]);
});

test.each([
  [undefined, '示例公司'],
  ['Example', 'Example'],
])('another number gets the international template; signature %p sends %p', async (signName, SignName) => {
  await sendTo('+85251234567', {
    BACKDESK_ALIYUN_INTERNATIONAL_TEMPLATE_CODE: 'SMS_2002',
    BACKDESK_ALIYUN_INTERNATIONAL_SIGN_NAME: signName,
  });

  expect(gateway.requests).toMatchObject([
    { fields: { PhoneNumbers: '85251234567', TemplateCode: 'SMS_2002', SignName } },
  ]);
});

test('without an international template, the failure names the variable and nothing is sent', async () => {
  const sending = sendTo('+14155550123');

  await expect(sending).rejects.toThrow(SmsFailure);
  await expect(sending).rejects.toThrow('Set BACKDESK_ALIYUN_INTERNATIONAL_TEMPLATE_CODE.');
  expect(gateway.requests).toEqual([]);
});

test('an ordinary reply whose Code is not OK is a refusal', async () => {
  gateway.reply(200, { Code: 'isv.AMOUNT_NOT_ENOUGH', Message: '账户余额不足' });

  await expect(sendTo('+8613800000005')).rejects.toThrow(
    new SmsFailure('Alibaba Cloud refused the message (isv.AMOUNT_NOT_ENOUGH: 账户余额不足).'),
  );
});

test('a refused key is reported without the key', async () => {
  gateway.reply(404, { Code: 'InvalidAccessKeyId.NotFound', Message: 'No stand-in-key-id with stand-in-key-secret' });

  await expect(sendTo('+8613800000005')).rejects.toThrow(
    new SmsFailure('Alibaba Cloud refused the message (InvalidAccessKeyId.NotFound: No *** with ***).'),
  );
});

test('a throttled request is not repeated', async () => {
  gateway.reply(429, { Code: 'Throttling.User', Message: 'Slow down' });

  await expect(sendTo('+8613800000005')).rejects.toThrow('Throttling.User: Slow down');
  expect(gateway.requests).toHaveLength(1);
});

// Recorded from @alicloud/dysmsapi20170525 4.6.
test("a request is signed as Alibaba's own SDK signs it", () => {
  const { headers } = signRequest(
    { accessKeyId: 'stand-in-key-id', accessKeySecret: 'stand-in-key-secret' },
    new URL('http://127.0.0.1:4201'),
    {
      TemplateParam: '{"code":"004217"}',
      TemplateCode: 'SMS_1001',
      SignName: "示例 (O'Neil*~!)",
      PhoneNumbers: '8613800000005',
    },
    {
      'x-acs-version': '2017-05-25',
      'x-acs-action': 'SendSms',
      'x-acs-date': '2026-12-21T04:13:33Z',
      'x-acs-signature-nonce': '9c5bf1ab9cc1083b18d7b0ca91a4472733234fb178e745059e6bfff88a83cab0',
      'x-acs-credentials-provider': 'static_ak',
    },
  );

  expect(headers.authorization).toBe(
    'ACS3-HMAC-SHA256 Credential=stand-in-key-id,SignedHeaders=host;x-acs-action;x-acs-content-sha256;' +
      'x-acs-credentials-provider;x-acs-date;x-acs-signature-nonce;x-acs-version,' +
      'Signature=42e4e442a475604f14b1669e9362205106664e4fa5793c44b20577c192b0f788',
  );
});
