import { resolve } from 'node:path';
import { readDatabaseLocation, readServerConfig } from '../../../server/platform/config';
import { openDatabase } from '../../../server/platform/database/open';
import { urlOfDatabase } from '../../support/api/databases';

test('nothing needs to be set, and an empty variable is an unset one', () => {
  expect(readServerConfig({ BACKDESK_TRUSTED_PROXIES: '', BACKDESK_SMS_DAILY_CAP: ' ' })).toEqual({
    sources: [],
    sms: { sender: 'log' },
    sendLimits: { perAddressPerHour: 2000, perDay: 20_000 },
    trustedProxies: [],
    basePath: '',
    logLevel: 'info',
  });
});

test.each([
  ['BACKDESK_TRUSTED_PROXIES', 'nginx'],
  ['BACKDESK_TRUSTED_PROXIES', 'true'],
  ['BACKDESK_TRUSTED_PROXIES', '0.0.0.0/0'],
  ['BACKDESK_TRUSTED_PROXIES', '192.0.2.0/33'],
  ['BACKDESK_BASE_PATH', 'desk'],
  ['BACKDESK_BASE_PATH', 'https://intranet.example/desk'],
  ['BACKDESK_BASE_PATH', '/desk/..'],
  ['BACKDESK_BASE_PATH', '/back desk'],
  ['BACKDESK_SMS_PER_ADDRESS_HOURLY', '0'],
  ['BACKDESK_SMS_DAILY_CAP', '1.5'],
  ['BACKDESK_LOG_LEVEL', 'loud'],
])('%s=%s is refused by name', (variable, value) => {
  expect(() => readServerConfig({ [variable]: value })).toThrow(new RegExp(`^${variable} must `));
});

test('DATABASE_URL wins over BACKDESK_DATA', () => {
  const url = 'postgres://127.0.0.1/backdesk';

  expect(readDatabaseLocation({ BACKDESK_DATA: 'data' })).toEqual({ folder: resolve('data') });
  expect(readDatabaseLocation({ BACKDESK_DATA: 'data', DATABASE_URL: url })).toEqual({ url });
});

test.each([
  ['another kind of database', () => 'mysql://me:s3cret@127.0.0.1/backdesk'],
  ['a bad port', () => 'postgres://me:s3cret@127.0.0.1:port/backdesk'],
  ['a wrong password', () => Object.assign(new URL(urlOfDatabase('postgres')), { password: 's3cret' }).href],
  ['a missing database', () => urlOfDatabase('missing')],
])('a DATABASE_URL with %s is refused by name, and not repeated', async (_, url) => {
  const open = async () => openDatabase(readDatabaseLocation({ DATABASE_URL: url() }));

  await expect(open()).rejects.toThrow(/^DATABASE_URL (?!.*s3cret)/);
});
