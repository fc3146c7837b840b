import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { signRequest } from './aliyun-signature';
import type { AliyunConfig } from './config';
import type { Gateway } from './gateway';
import { SmsFailure } from './sender';

/** Most refusals come with HTTP 200. */
const reply = z.object({ Code: z.string(), Message: z.string().optional() });

export function createAliyunGateway(config: AliyunConfig): Gateway {
  return {
    name: 'aliyun',
    title: 'Alibaba Cloud',
    credentials: [config.accessKeyId, config.accessKeySecret],
    requestFor({ mobile, code }) {
      const { signName, templateCode } = templateFor(mobile, config);
      const parameters = {
        // The country code without its plus is the one form that every destination accepts.
        PhoneNumbers: mobile.replace('+', ''),
        SignName: signName,
        TemplateCode: templateCode,
        TemplateParam: JSON.stringify({ code }),
      };
      const { url, headers } = signRequest(config, config.endpoint, parameters, {
        'x-acs-action': 'SendSms',
        'x-acs-version': '2017-05-25',
        'x-acs-date': new Date().toISOString().replace(/\.\d+/, ''),
        'x-acs-signature-nonce': randomUUID(),
      });
      return { url, headers: { ...headers, accept: 'application/json' } };
    },
    readReply(body) {
      const { data } = reply.safeParse(body);
      return data && (data.Code === 'OK' ? 'accepted' : { code: data.Code, reason: data.Message });
    },
  };
}

function templateFor(mobile: string, config: AliyunConfig): { signName: string; templateCode: string } {
  const { signName, templateCode } = mobile.startsWith('+86') ? config.mainland : config.international;
  if (templateCode) return { signName, templateCode };
  throw new SmsFailure(
    'Alibaba Cloud needs a separate template for numbers outside mainland China. ' +
      'Set BACKDESK_ALIYUN_INTERNATIONAL_TEMPLATE_CODE.',
  );
}
