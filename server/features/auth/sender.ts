import type { Logger } from 'pino';
import type { Db } from '../../platform/database/open';
import { isDemo } from '../../platform/installation';
import { createSmsSender, type SmsConfig, type SmsSender } from '../../platform/sms';

/** The configured sender, or the log for a demo company: its numbers are made up, but may well be somebody's. */
export async function createCodeSender(db: Db, config: SmsConfig, logger: Logger): Promise<SmsSender> {
  // The `log` sender writes at any log level, or nobody could sign in.
  const createLogSender = (): Promise<SmsSender> =>
    createSmsSender({ sender: 'log' }, logger.child({}, { level: 'info' }));
  if (config.sender === 'log' || (await isDemo(db))) return createLogSender();

  const gateway = await createSmsSender(config, logger);
  return {
    name: gateway.name,
    async sendCode(message) {
      // An empty database can be seeded while its server runs.
      const sender = (await isDemo(db)) ? await createLogSender() : gateway;
      await sender.sendCode(message);
    },
  };
}
