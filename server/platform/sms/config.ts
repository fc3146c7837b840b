import { z } from 'zod';
import { type Environment, readVariables } from '../config/environment';
import { type Proxies, readProxies } from '../config/proxies';

const text = z.string('must be set').trim();

const origin = z
  .string()
  .trim()
  .refine(isHttpOrigin, 'must be an http or https address with no path or password, such as https://sms.example.com')
  .transform((address) => new URL(address));

const timeoutRule = 'must be a whole number from 1 to 60';
const timeoutSeconds = z.coerce
  .number(timeoutRule)
  .int(timeoutRule)
  .min(1, timeoutRule)
  .max(60, timeoutRule)
  .default(10);

const choice = z.object({
  BACKDESK_SMS: text.pipe(z.enum(['aliyun', 'twilio', 'log'], 'must be aliyun, twilio or log')).default('log'),
});

const aliyun = z
  .object({
    BACKDESK_ALIYUN_ACCESS_KEY_ID: text,
    BACKDESK_ALIYUN_ACCESS_KEY_SECRET: text,
    BACKDESK_ALIYUN_SIGN_NAME: text,
    BACKDESK_ALIYUN_TEMPLATE_CODE: text,
    BACKDESK_ALIYUN_INTERNATIONAL_SIGN_NAME: text.optional(),
    BACKDESK_ALIYUN_INTERNATIONAL_TEMPLATE_CODE: text.optional(),
    BACKDESK_ALIYUN_ENDPOINT: origin.prefault('https://dysmsapi.aliyuncs.com'),
    BACKDESK_SMS_TIMEOUT_SECONDS: timeoutSeconds,
  })
  .transform((variables) => ({
    sender: 'aliyun' as const,
    accessKeyId: variables.BACKDESK_ALIYUN_ACCESS_KEY_ID,
    accessKeySecret: variables.BACKDESK_ALIYUN_ACCESS_KEY_SECRET,
    mainland: {
      signName: variables.BACKDESK_ALIYUN_SIGN_NAME,
      templateCode: variables.BACKDESK_ALIYUN_TEMPLATE_CODE,
    },
    international: {
      signName: variables.BACKDESK_ALIYUN_INTERNATIONAL_SIGN_NAME ?? variables.BACKDESK_ALIYUN_SIGN_NAME,
      templateCode: variables.BACKDESK_ALIYUN_INTERNATIONAL_TEMPLATE_CODE,
    },
    endpoint: variables.BACKDESK_ALIYUN_ENDPOINT,
    timeoutMs: variables.BACKDESK_SMS_TIMEOUT_SECONDS * 1000,
  }));

const twilio = z
  .object({
    BACKDESK_TWILIO_ACCOUNT_SID: text.regex(/^AC[\da-fA-F]{32}$/, 'must be AC followed by 32 hexadecimal digits'),
    BACKDESK_TWILIO_AUTH_TOKEN: text,
    BACKDESK_TWILIO_FROM: text.regex(
      /^(\+\d{7,15}|MG[\da-fA-F]{32}|[\w &-]{1,11})$/,
      'must be a number such as +14155550100, a Messaging Service SID or a sender ID of at most 11 characters',
    ),
    BACKDESK_TWILIO_ENDPOINT: origin.prefault('https://api.twilio.com'),
    BACKDESK_SMS_TIMEOUT_SECONDS: timeoutSeconds,
  })
  .transform((variables) => ({
    sender: 'twilio' as const,
    accountSid: variables.BACKDESK_TWILIO_ACCOUNT_SID,
    authToken: variables.BACKDESK_TWILIO_AUTH_TOKEN,
    from: variables.BACKDESK_TWILIO_FROM,
    endpoint: variables.BACKDESK_TWILIO_ENDPOINT,
    timeoutMs: variables.BACKDESK_SMS_TIMEOUT_SECONDS * 1000,
  }));

export type AliyunConfig = z.output<typeof aliyun>;
export type TwilioConfig = z.output<typeof twilio>;
export type SmsConfig = { sender: 'log' } | ((AliyunConfig | TwilioConfig) & { proxies: Proxies });

export function readSmsConfig(environment: Environment): SmsConfig {
  switch (readVariables(choice, environment).BACKDESK_SMS) {
    case 'log':
      return { sender: 'log' };
    case 'aliyun':
      return { ...readVariables(aliyun, environment), proxies: readProxies(environment) };
    case 'twilio':
      return { ...readVariables(twilio, environment), proxies: readProxies(environment) };
  }
}

function isHttpOrigin(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const url = new URL(address);
  return ['http:', 'https:'].includes(url.protocol) && url.href === `${url.origin}/`;
}
