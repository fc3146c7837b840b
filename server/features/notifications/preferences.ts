import { and, eq, isNotNull, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { MailFrequency } from '../../../contract/choices';
import { notificationLimits } from '../../../contract/limits';
import type { NotificationPreferences } from '../../../contract/notifications';
import type { Language } from '../../../locales/languages';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';
import { people } from '../people';
import { notifications, preferences } from './tables';

type Choices = Pick<NotificationPreferences, 'mail' | 'language'>;

/** For somebody who hasn't signed in yet, the company's currency is the best hint. */
const defaultLanguage = sql`(select case currency when 'CNY' then 'zh-CN' else 'en-US' end from settings)`;

const nextDigest = sql`(
  select (date_trunc('day', now() at time zone time_zone - hour) + interval '1 day' + hour) at time zone time_zone
  from settings, make_interval(hours => ${notificationLimits.digestHour}) hour)`;

/** When a notification that is made now is to be mailed. Null if never. */
export function mailDueFor(personId: SQLWrapper | number): SQL {
  return sql`(
    select case coalesce(mail, 'immediately') when 'immediately' then now() when 'daily' then ${nextDigest} end
    from people reader left join notification_preferences on person_id = reader.id
    where reader.id = ${personId} and email is not null)`;
}

export async function readPreferences(db: Db, personId: number): Promise<Omit<NotificationPreferences, 'isMailSetUp'>> {
  return only(
    await db
      .select({
        mail: sql<MailFrequency>`coalesce(${preferences.mail}, 'immediately')`,
        language: sql<Language>`coalesce(${preferences.language}, ${defaultLanguage})`,
        address: people.email,
      })
      .from(people)
      .leftJoin(preferences, eq(preferences.personId, people.id))
      .where(eq(people.id, personId)),
  );
}

/** Mail that hasn't gone out yet follows the new choice. */
export async function updatePreferences(db: Db, personId: number, choices: Partial<Choices>): Promise<void> {
  const row = { ...choices, personId };
  await db.insert(preferences).values(row).onConflictDoUpdate({ target: preferences.personId, set: row });
  if (!choices.mail) return;
  await db
    .update(notifications)
    .set({ mailDueAt: mailDueFor(personId) })
    .where(and(eq(notifications.personId, personId), isNotNull(notifications.mailDueAt)));
}

export function rememberLanguage(db: Db, personId: number, language: Language): Promise<void> {
  return updatePreferences(db, personId, { language });
}
