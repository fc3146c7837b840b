import type { Logger } from 'pino';
import type { SmsSender } from './sender';

export function createLogSender(logger: Logger): SmsSender {
  logger.warn(
    'No SMS is sent: sign-in codes go to this log, and whoever reads it can sign in as anyone. ' +
      'Set BACKDESK_SMS to aliyun or twilio.',
  );
  return {
    name: 'log',
    async sendCode({ mobile, code }) {
      logger.info({ mobile, code }, 'Sign-in code');
    },
  };
}
