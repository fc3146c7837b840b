import { signInLimits } from '../../../contract/limits';
import { type Message, msg } from '../../../locales/message';
import type { SendLimits } from '../../platform/config';
import { day, hour, type RateLimit } from '../../platform/rate-limit';

export const buckets = {
  requestsFor: (mobile: string): string => `code requests for ${mobile}`,
  requestsFrom: (address: string): string => `code requests from ${address}`,
  failuresOf: (mobile: string): string => `wrong codes for ${mobile}`,
  sent: 'codes sent',
};

const justSent: Message = msg('auth.justSent');
const tooManyCodes: Message = msg('auth.tooManyCodes');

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
      reason: msg('auth.tooManyCodesFromNetwork'),
    },
    {
      bucket: buckets.sent,
      max: configured.perDay,
      seconds: day,
      reason: msg('auth.dailyCap'),
    },
  ];
}

export function failureLimitFor(mobile: string): RateLimit {
  return {
    bucket: buckets.failuresOf(mobile),
    max: signInLimits.failuresPerHour,
    seconds: hour,
    reason: msg('auth.tooManyWrongCodes'),
  };
}
