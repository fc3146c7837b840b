import { z } from 'zod';
import type { Localized } from '../../../contract/language';
import { signInLimits } from '../../../contract/limits';
import type { TwilioConfig } from './config';
import type { ErrorReply, Gateway } from './gateway';

const messagingServiceSid = /^MG\w{32}$/;

const httpError = z.object({ status: z.number().min(300), code: z.number().nullish(), message: z.string().optional() });

export async function createTwilioGateway(config: TwilioConfig): Promise<Gateway> {
  const { default: sdk } = await import('twilio');

  const httpClient = new sdk.RequestClient({ timeout: config.timeoutMs, autoRetry: false });
  // Not through the SDK's `baseUrl`: it reads a region into any host name, and so garbles a relay's.
  httpClient.axios.interceptors.request.use((request) => ({
    ...request,
    url: request.url?.replace(/^https:\/\/[^/]+/, config.endpoint.origin),
  }));

  const { messages } = sdk(config.accountSid, config.authToken, { httpClient });
  const sender = messagingServiceSid.test(config.from) ? { messagingServiceSid: config.from } : { from: config.from };

  return {
    name: 'twilio',
    title: 'Twilio',
    credentials: [config.accountSid, config.authToken],
    async submit({ mobile, code, language }) {
      try {
        const { sid } = await messages.create({
          ...sender,
          to: mobile,
          body: codeText(code)[language],
          // Twilio would otherwise keep an expired code in its queue for hours.
          validityPeriod: signInLimits.codeMinutes * 60,
        });
        if (!sid) throw new Error('The reply names no message.');
        return 'accepted';
      } catch (error) {
        return readHttpError(error);
      }
    },
  };
}

function codeText(code: string): Localized {
  const minutes = signInLimits.codeMinutes;
  return {
    'zh-CN': `您的 Backdesk 登录验证码是 ${code}，${minutes} 分钟内有效，请勿告诉他人。`,
    'en-US': `Your Backdesk sign-in code is ${code}. It expires in ${minutes} minutes. Do not share it.`,
  };
}

function readHttpError(error: unknown): ErrorReply {
  const reply = httpError.safeParse(error).data;
  if (!reply) throw error;
  return { status: reply.status, code: reply.code ?? undefined, reason: reply.message };
}
