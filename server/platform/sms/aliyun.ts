import { z } from 'zod';
import type { AliyunConfig } from './config';
import type { ErrorReply, Gateway } from './gateway';
import { SmsFailure } from './sender';

const ordinaryReply = z.object({ code: z.string(), message: z.string().optional() });

const httpError = z.object({
  statusCode: z.number(),
  data: z.object({ Code: z.string().optional(), Message: z.string().optional() }),
});

export async function createAliyunGateway(config: AliyunConfig): Promise<Gateway> {
  const { $OpenApiUtil } = await import('@alicloud/openapi-core');
  const sdk = await import('@alicloud/dysmsapi20170525');
  const Client = unwrapDefault(sdk.default);
  const client = new Client(
    new $OpenApiUtil.Config({
      // With an explicit key, the SDK looks for no credentials in files or on a metadata address.
      accessKeyId: config.accessKeyId,
      accessKeySecret: config.accessKeySecret,
      protocol: config.endpoint.protocol.replace(':', ''),
      endpoint: config.endpoint.host,
      connectTimeout: config.timeoutMs,
      readTimeout: config.timeoutMs,
      retryOptions: { retryable: false },
    }),
  );

  return {
    name: 'aliyun',
    title: 'Alibaba Cloud',
    credentials: [config.accessKeyId, config.accessKeySecret],
    async submit({ mobile, code }) {
      const request = new sdk.SendSmsRequest({
        ...templateFor(mobile, config),
        // The country code without its plus is the one form that every destination accepts.
        phoneNumbers: mobile.replace('+', ''),
        templateParam: JSON.stringify({ code }),
      });
      return client.sendSms(request).then(({ body }) => readReply(body), readHttpError);
    },
  };
}

/** Node.js gives a CommonJS package's whole `exports` as its default export; compilers give `exports.default`. */
function unwrapDefault<Export extends object>(imported: Export | { default: Export }): Export {
  return 'default' in imported ? imported.default : imported;
}

function templateFor(mobile: string, config: AliyunConfig): { signName: string; templateCode: string } {
  const { signName, templateCode } = mobile.startsWith('+86') ? config.mainland : config.international;
  if (templateCode) return { signName, templateCode };
  throw new SmsFailure(
    'Alibaba Cloud needs a separate template for numbers outside mainland China. ' +
      'Set BACKDESK_ALIYUN_INTERNATIONAL_TEMPLATE_CODE.',
  );
}

/** Most refusals come with HTTP 200. */
function readReply(body: unknown): 'accepted' | ErrorReply {
  const { code, message } = ordinaryReply.parse(body);
  return code === 'OK' ? 'accepted' : { status: 200, code, reason: message };
}

function readHttpError(error: unknown): ErrorReply {
  const reply = httpError.safeParse(error).data;
  if (!reply) throw error;
  return { status: reply.statusCode, code: reply.data.Code, reason: reply.data.Message };
}
