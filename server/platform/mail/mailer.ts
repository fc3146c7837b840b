import { createTransport } from 'nodemailer';
import type { MailConfig } from './config';

/** Plain text only, so that nothing that somebody typed can become markup. */
export interface Mail {
  /** Stays the same if a mail is sent again after a crash, so that the mailbox can drop the duplicate. */
  id: string;
  to: { name: string; address: string };
  subject: string;
  text: string;
}

export interface Mailer {
  /** What links begin with. */
  siteUrl: string;
  /** Resolves once the mail server has accepted it. */
  send(mail: Mail): Promise<void>;
}

/** In milliseconds. The address may set others, as in `?socketTimeout=60000`. */
const timeouts = { connectionTimeout: 10_000, greetingTimeout: 15_000, socketTimeout: 25_000 };

export function createSmtpMailer({ smtpUrl, from, siteUrl }: MailConfig): Mailer {
  const transport = createTransport({ ...timeouts, url: smtpUrl });
  // Out-of-office replies are not to answer it.
  const headers = { 'Auto-Submitted': 'auto-generated' };
  return {
    siteUrl,
    async send({ id, ...mail }) {
      await transport.sendMail({ ...mail, from, headers, messageId: `<${id}@${new URL(siteUrl).hostname}>` });
    },
  };
}
