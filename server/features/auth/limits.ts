import type { Localized } from '../../../contract/language';
import { signInLimits } from '../../../contract/limits';
import type { SendLimits } from '../../platform/config';
import { day, hour, type RateLimit } from '../../platform/rate-limit';

export const buckets = {
  requestsFor: (mobile: string): string => `code requests for ${mobile}`,
  requestsFrom: (address: string): string => `code requests from ${address}`,
  failuresOf: (mobile: string): string => `wrong codes for ${mobile}`,
  sent: 'codes sent',
};

const justSent: Localized = {
  'en-US': 'A code was just requested for this number.',
  'zh-CN': '该号码刚获取过验证码，',
};
const tooManyCodes: Localized = { 'en-US': 'Too many codes for this number.', 'zh-CN': '该号码获取验证码过于频繁，' };

export function sendLimitsFor(mobile: string, address: string, configured: SendLimits): RateLimit[] {
  const bucket = buckets.requestsFor(mobile);
  return [
    { bucket, max: 1, seconds: signInLimits.resendSeconds, reason: justSent },
    { bucket, max: signInLimits.sendsPerHour, seconds: hour, reason: tooManyCodes },
    { bucket, max: signInLimits.sendsPerDay, seconds: day, reason: tooManyCodes },
    {
      bucket: buckets.requestsFrom(address),
      max: configured.perAddressPerHour,
      seconds: hour,
      reason: {
        'en-US': 'Too many codes were requested from your network.',
        'zh-CN': '您所在的网络获取验证码过于频繁，',
      },
    },
    {
      bucket: buckets.sent,
      max: configured.perDay,
      seconds: day,
      reason: { 'en-US': 'Backdesk has reached its daily cap on text messages.', 'zh-CN': '系统短信已达每日上限，' },
    },
  ];
}

export function failureLimitFor(mobile: string): RateLimit {
  return {
    bucket: buckets.failuresOf(mobile),
    max: signInLimits.failuresPerHour,
    seconds: hour,
    reason: { 'en-US': 'Too many wrong codes for this number.', 'zh-CN': '该号码输错验证码的次数过多，' },
  };
}
