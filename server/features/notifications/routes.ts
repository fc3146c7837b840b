import { randomUUID } from 'node:crypto';
import { and, eq, inArray } from 'drizzle-orm';
import type { NotificationPreferences, notificationRoutes } from '../../../contract/notifications';
import { msg } from '../../../locales/message';
import type { Context } from '../../platform/access/actor';
import type { Handlers } from '../../platform/http/handlers';
import type { Mailer } from '../../platform/mail/mailer';
import { Refusal } from '../../platform/refusal';
import { readSettings } from '../settings';
import { markAsRead } from './changes';
import { readPreferences, updatePreferences } from './preferences';
import { countUnread, listMailFailures, listNotifications } from './queries';
import { notifications } from './tables';
import { composeTestMail } from './texts';

function noMailServer(): Refusal {
  return new Refusal('wrongStatus', msg('notifications.noMailServer'));
}

function mailFailed({ message }: Error): never {
  throw new Refusal('gatewayFailed', msg('notifications.mailFailed', { message }));
}

export function createNotificationHandlers(mailer: Mailer | undefined): Handlers<typeof notificationRoutes> {
  async function presentPreferences({ db, actor }: Context): Promise<NotificationPreferences> {
    return { ...(await readPreferences(db, actor.id)), isMailSetUp: Boolean(mailer) };
  }

  return {
    'GET /notifications': (call) => listNotifications(call, call.query),

    'GET /notifications/unread': async (context) => ({ unread: await countUnread(context) }),

    async 'POST /notifications/read'({ db, actor, body: { ids } }) {
      await markAsRead(db, and(eq(notifications.personId, actor.id), ids && inArray(notifications.id, ids)));
      return null;
    },

    'GET /notifications/preferences': presentPreferences,

    async 'PATCH /notifications/preferences'({ db, actor, body }) {
      await updatePreferences(db, actor.id, body);
      return presentPreferences({ db, actor });
    },

    'GET /mail/failures': ({ db, query }) => listMailFailures(db, query),

    async 'POST /mail/test'({ db, body: { address }, language }) {
      if (!mailer) throw noMailServer();
      const content = composeTestMail({ company: (await readSettings(db)).name, siteUrl: mailer.siteUrl, language });
      await mailer.send({ id: randomUUID(), to: { name: '', address }, ...content }).catch(mailFailed);
      return null;
    },
  };
}
