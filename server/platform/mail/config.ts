import { z } from 'zod';
import { type Environment, readVariables } from '../config/environment';

export interface MailConfig {
  smtpUrl: string;
  from: string;
  /** Without a slash at its end. */
  siteUrl: string;
}

const urlOf = (protocol: RegExp, example: string): z.ZodURL =>
  z.url({ protocol, hostname: /./, error: `must look like ${example}` });

const mailVariables = z.object({
  BACKDESK_SMTP: urlOf(/^smtps?$/, 'smtp://user:password@host:587 or smtps://user:password@host:465'),
  BACKDESK_MAIL_FROM: z
    .string('must be set beside BACKDESK_SMTP, to the sender of the mail')
    .regex(/^([^\s@<>]+@[^\s@<>]+|[^<>\r\n]*<[^\s@<>]+@[^\s@<>]+>)$/, 'must look like Backdesk <desk@example.com>'),
  BACKDESK_URL: z
    .string("must be set beside BACKDESK_SMTP, to the site's address: mail links to it")
    .pipe(urlOf(/^https?$/, 'https://desk.example.com, with the sub-path if there is one')),
});

export function readMailConfig(environment: Environment): MailConfig | undefined {
  if (!environment.BACKDESK_SMTP?.trim()) return undefined;
  const { BACKDESK_SMTP, BACKDESK_MAIL_FROM, BACKDESK_URL } = readVariables(mailVariables, environment);
  return { smtpUrl: BACKDESK_SMTP, from: BACKDESK_MAIL_FROM, siteUrl: BACKDESK_URL.replace(/\/+$/, '') };
}
