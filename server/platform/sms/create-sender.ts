import type { Logger } from 'pino';
import { createAliyunGateway } from './aliyun';
import type { SmsConfig } from './config';
import { createGatewaySender } from './gateway';
import { createLogSender } from './log';
import type { SmsSender } from './sender';
import { createTwilioGateway } from './twilio';

export async function createSmsSender(config: SmsConfig, logger: Logger): Promise<SmsSender> {
  switch (config.sender) {
    case 'log':
      return createLogSender(logger);
    case 'aliyun':
      return createGatewaySender(await createAliyunGateway(config), config.timeoutMs);
    case 'twilio':
      return createGatewaySender(await createTwilioGateway(config), config.timeoutMs);
  }
}
