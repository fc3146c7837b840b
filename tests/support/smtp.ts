import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { freePort } from './free-port';

export type MailServer = Awaited<ReturnType<typeof createMailServer>>;

/** A real SMTP server on loopback. It is away until `start`. */
export async function createMailServer() {
  const port = await freePort();
  let server: SMTPServer | undefined;
  const mailServer = {
    env: {
      BACKDESK_SMTP: `smtp://desk:p%40ss@127.0.0.1:${port}`,
      BACKDESK_MAIL_FROM: 'Backdesk <desk@example.com>',
      BACKDESK_URL: 'https://desk.example.com/',
    },
    received: [] as { to: string; subject: string; text: string; messageId: string }[],
    refused: new Set<string>(),
    /** Each mail waits for this, once it has arrived and before it is accepted. */
    beforeAccepting: async (): Promise<unknown> => undefined,
    to: (address: string) => mailServer.received.filter(({ to }) => to === address),

    async start() {
      server = new SMTPServer({
        disabledCommands: ['STARTTLS'],
        allowInsecureAuth: true,
        disableReverseLookup: true,
        closeTimeout: 1,
        onAuth: ({ username, password }, _, done) =>
          password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
        onRcptTo: ({ address }, _, done) => done(mailServer.refused.has(address) ? new Error('No such mailbox') : null),
        async onData(stream, { envelope }, done) {
          const { subject, text, messageId } = await PostalMime.parse(await buffer(stream));
          await mailServer.beforeAccepting();
          mailServer.received.push({ to: envelope.rcptTo[0].address, subject, text, messageId });
          done();
        },
      }).on('error', () => undefined);
      await once(server.listen(port, '127.0.0.1'), 'listening');
    },
    stop: () => new Promise<void>((stopped) => (server ? server.close(stopped) : stopped())),
  };
  return mailServer;
}
