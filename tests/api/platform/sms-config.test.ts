import { OperatorError } from '../../../server/platform/operator-error';
import { readSmsConfig } from '../../../server/platform/sms';

// These tests only read variables: they create no sender.
const aliyun = {
  BACKDESK_SMS: 'aliyun',
  BACKDESK_ALIYUN_ACCESS_KEY_ID: 'key-id',
  BACKDESK_ALIYUN_ACCESS_KEY_SECRET: 'key-secret',
  BACKDESK_ALIYUN_SIGN_NAME: '示例公司',
  BACKDESK_ALIYUN_TEMPLATE_CODE: 'SMS_1001',
};

const twilio = {
  BACKDESK_SMS: 'twilio',
  BACKDESK_TWILIO_ACCOUNT_SID: `AC${'a'.repeat(32)}`,
  BACKDESK_TWILIO_AUTH_TOKEN: 'auth-token',
  BACKDESK_TWILIO_FROM: '+14155550100',
};

test.each([undefined, '', 'log'])('BACKDESK_SMS=%p chooses the log', (value) => {
  expect(readSmsConfig({ BACKDESK_SMS: value })).toEqual({ sender: 'log' });
});

test.each([
  ['https://dysmsapi.aliyuncs.com', aliyun],
  ['https://api.twilio.com', twilio],
])('the defaults are %s and ten seconds', (address, environment) => {
  expect(readSmsConfig(environment)).toMatchObject({ endpoint: { origin: address }, timeoutMs: 10_000 });
});

test('space around a pasted value is dropped', () => {
  const config = readSmsConfig({ ...twilio, BACKDESK_SMS: 'twilio ', BACKDESK_TWILIO_AUTH_TOKEN: ' auth-token\n' });

  expect(config).toMatchObject({ sender: 'twilio', authToken: 'auth-token' });
});

test('the variables of a vendor that is not chosen are not checked', () => {
  expect(readSmsConfig({ ...aliyun, BACKDESK_TWILIO_ACCOUNT_SID: 'wrong' }).sender).toBe('aliyun');
});

test.each([aliyun, twilio])('every missing variable of $BACKDESK_SMS is named at once', (environment) => {
  const { BACKDESK_SMS, ...required } = environment;
  const lines = Object.keys(required).map((name) => `${name} must be set.`);

  expect(() => readSmsConfig({ BACKDESK_SMS })).toThrow(new OperatorError(lines.join('\n')));
});

test.each([
  ['BACKDESK_SMS', 'alibaba', aliyun],
  ['BACKDESK_SMS_TIMEOUT_SECONDS', 'soon', aliyun],
  ['BACKDESK_SMS_TIMEOUT_SECONDS', '-1', aliyun],
  ['BACKDESK_SMS_TIMEOUT_SECONDS', '2.5', twilio],
  ['BACKDESK_SMS_TIMEOUT_SECONDS', '10000', twilio],
  ['BACKDESK_ALIYUN_ENDPOINT', 'relay.example', aliyun],
  ['BACKDESK_ALIYUN_ENDPOINT', 'https://relay.example/sms', aliyun],
  ['BACKDESK_TWILIO_ENDPOINT', 'ftp://relay.example', twilio],
  ['BACKDESK_TWILIO_ENDPOINT', 'https://user:secret@relay.example', twilio],
  ['BACKDESK_TWILIO_ACCOUNT_SID', `SK${'a'.repeat(32)}`, twilio],
  ['BACKDESK_TWILIO_FROM', '(415) 555-0100', twilio],
])('%s=%s is refused by name, without repeating the value', (name, value, environment) => {
  const read = () => readSmsConfig({ ...environment, [name]: value });

  expect(read).toThrow(OperatorError);
  expect(read).toThrow(new RegExp(`^${name} must be [^\n]+$`));
  expect(read).not.toThrow(value);
});
