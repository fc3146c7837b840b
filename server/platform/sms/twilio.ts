import { z } from 'zod';
import { signInLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { translate } from '../translate';
import type { TwilioConfig } from './config';
import type { Gateway } from './gateway';

const messagingServiceSid = /^MG\w{32}$/;

const acceptance = z.object({ sid: z.string().min(1) });
const refusal = z.object({ code: z.number(), message: z.string().optional() });

export function createTwilioGateway({ accountSid, authToken, from, endpoint }: TwilioConfig): Gateway {
  const basicCredentials = Buffer.from(`${accountSid}:${authToken}`).toString('base64');

  return {
    name: 'twilio',
    title: 'Twilio',
    credentials: [accountSid, authToken, basicCredentials],
    requestFor: ({ mobile, code, language }) => ({
      url: `${endpoint.origin}/2010-04-01/Accounts/${accountSid}/Messages.json`,
      headers: { authorization: `Basic ${basicCredentials}`, accept: 'application/json' },
      body: new URLSearchParams({
        [messagingServiceSid.test(from) ? 'MessagingServiceSid' : 'From']: from,
        To: mobile,
        Body: translate(language, msg('auth.codeText', { code, minutes: signInLimits.codeMinutes })),
        // Twilio would otherwise keep an expired code in its queue for hours.
        ValidityPeriod: String(signInLimits.codeMinutes * 60),
      }),
    }),
    readReply(body) {
      if (acceptance.safeParse(body).success) return 'accepted';
      const { data } = refusal.safeParse(body);
      return data && { code: data.code, reason: data.message };
    },
  };
}
