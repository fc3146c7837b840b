import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { z } from 'zod';
import { defaultDataFolder } from '../database/embedded';
import type { DatabaseLocation } from '../database/open';
import { type MailConfig, readMailConfig } from '../mail/config';
import { readSmsConfig, type SmsConfig } from '../sms';
import { type Environment, readVariables } from './environment';
import { readSources, type SourceConfig } from './sources';

const logLevels = ['debug', 'info', 'warn', 'error', 'silent'] as const;

export type LogLevel = (typeof logLevels)[number];

export interface SendLimits {
  perAddressPerHour: number;
  perDay: number;
}

export { ownSourceName, type SourceConfig } from './sources';

export interface Address {
  host: string;
  port: number;
}

export interface ServerConfig {
  /** Where requests reach the database, if that is through a pooler. */
  poolerUrl: string | undefined;
  /** Where to serve Prometheus metrics, if anywhere. */
  metrics: Address | undefined;
  sources: SourceConfig[];
  sms: SmsConfig;
  /** None without a mail server. */
  mail: MailConfig | undefined;
  sendLimits: SendLimits;
  trustedProxies: string[];
  /** Such as `/desk`; empty at the root of a host. */
  basePath: string;
  logLevel: LogLevel;
}

function isAddressOrRange(text: string): boolean {
  const [, address = '', prefix] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(text) ?? [];
  const family = isIP(address);
  return family !== 0 && Number(prefix ?? 1) <= (family === 4 ? 32 : 128);
}

const count = z
  .string()
  .regex(/^[1-9]\d{0,8}$/, 'must be a whole number above 0')
  .transform(Number);

const databaseUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, 'must look like postgres://user:password@host:5432/database')
  .optional();

const databaseVariables = z
  .object({ DATABASE_URL: databaseUrl, DATABASE_DIRECT_URL: databaseUrl, BACKDESK_DATA: z.string().optional() })
  .refine(({ DATABASE_URL, DATABASE_DIRECT_URL }) => DATABASE_URL || !DATABASE_DIRECT_URL, {
    path: ['DATABASE_DIRECT_URL'],
    message: "needs DATABASE_URL too, with the pooler's address",
  });

const address = z
  .string()
  .transform((text) => /^\[?(.+?)\]?:(\d+)$/.exec(text) ?? [])
  .transform(([, host = '', port]): Address => ({ host, port: Number(port) }))
  .refine(({ port }) => port > 0 && port <= 65_535, 'must be an address with a port, such as 127.0.0.1:9464');

const serverVariables = z.object({
  BACKDESK_TRUSTED_PROXIES: z
    .string()
    .transform((list) => list.split(',').map((entry) => entry.trim()))
    .refine((list) => list.every(isAddressOrRange), 'must list IP addresses or ranges, such as 127.0.0.1,10.0.0.0/8')
    .default([]),
  BACKDESK_BASE_PATH: z
    .string()
    .transform((path) => path.replace(/\/$/, ''))
    .refine(
      (path) => /^(\/[\w~-][\w.~-]*)*$/.test(path),
      'must be a path such as /desk, in ASCII letters, digits and -._~',
    )
    .default(''),
  BACKDESK_SMS_PER_ADDRESS_HOURLY: count.default(2000),
  BACKDESK_SMS_DAILY_CAP: count.default(20_000),
  BACKDESK_METRICS: address.optional(),
  BACKDESK_LOG_LEVEL: z.enum(logLevels, `must be one of ${logLevels.join(', ')}`).default('info'),
});

export function readDatabaseLocation(environment: Environment, defaultFolderName = 'data'): DatabaseLocation {
  const { DATABASE_URL, DATABASE_DIRECT_URL, BACKDESK_DATA } = readVariables(databaseVariables, environment);
  if (DATABASE_DIRECT_URL) return { url: DATABASE_DIRECT_URL, variable: 'DATABASE_DIRECT_URL' };
  if (DATABASE_URL) return { url: DATABASE_URL };
  return { folder: BACKDESK_DATA ? resolve(BACKDESK_DATA) : defaultDataFolder(defaultFolderName) };
}

export function readServerConfig(environment: Environment): ServerConfig {
  const variables = readVariables(serverVariables, environment);
  const { DATABASE_URL, DATABASE_DIRECT_URL } = readVariables(databaseVariables, environment);
  return {
    poolerUrl: DATABASE_DIRECT_URL && DATABASE_URL,
    metrics: variables.BACKDESK_METRICS,
    sms: readSmsConfig(environment),
    mail: readMailConfig(environment),
    sources: readSources(environment),
    sendLimits: {
      perAddressPerHour: variables.BACKDESK_SMS_PER_ADDRESS_HOURLY,
      perDay: variables.BACKDESK_SMS_DAILY_CAP,
    },
    trustedProxies: variables.BACKDESK_TRUSTED_PROXIES,
    basePath: variables.BACKDESK_BASE_PATH,
    logLevel: variables.BACKDESK_LOG_LEVEL,
  };
}
