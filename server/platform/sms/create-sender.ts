import type { Logger } from 'pino';
import { createFetch } from '../http/outgoing';
import { createAliyunGateway } from './aliyun';
import type { SmsConfig } from './config';
import { createGatewaySender } from './gateway';
import { createLogSender } from './log';
import type { SmsSender } from './sender';
import { createTwilioGateway } from './twilio';

export async function createSmsSender(config: SmsConfig, logger: Logger): Promise<SmsSender> {
  if (config.sender === 'log') return createLogSender(logger);
  const gateway = config.sender === 'aliyun' ? createAliyunGateway(config) : createTwilioGateway(config);
  return createGatewaySender(gateway, await createFetch(config.proxies), config.timeoutMs);
}
