import { pino } from 'pino';
import { createSmsSender, readSmsConfig } from '../../../server/platform/sms';

test('the log sender warns once, then logs each code', async () => {
  const lines: unknown[] = [];
  const logger = pino({}, { write: (line) => lines.push(JSON.parse(line)) });

  const sender = await createSmsSender(readSmsConfig({}), logger);
  await sender.sendCode({ mobile: '+8613800000005', code: '004217', language: 'zh-CN' });
  await sender.sendCode({ mobile: '+14155550123', code: '918273', language: 'en-US' });

  expect(sender.name).toBe('log');
  expect(lines).toMatchObject([
    { level: logger.levels.values.warn, msg: expect.stringContaining('BACKDESK_SMS') },
    { mobile: '+8613800000005', code: '004217' },
    { mobile: '+14155550123', code: '918273' },
  ]);
});
