import { and, eq, inArray, lt, lte, notExists, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../platform/database/open';
import { secondsFromNow, tryLock } from '../../platform/database/sql';
import { announce } from '../../platform/events/notices';
import { Queue } from '../../platform/jobs/queue';
import type { JobContext } from '../../platform/jobs/workers';
import type { Mail, Mailer } from '../../platform/mail/mailer';
import { day, minute } from '../../platform/rate-limit';
import { findActors } from '../people';
import { readSettings } from '../settings';
import { readPreferences } from './preferences';
import { findNotifications } from './queries';
import { mailFailures, notifications } from './tables';
import { composeMail } from './texts';

interface MailJob {
  personId: number;
}

/** A job sends one person all that is due in one mail, so the jobs that came with it find nothing left. */
export const mailQueue = new Queue<MailJob>('mail');

const retrySeconds = { first: 15, longest: 30 * minute };
const notificationsPerMail = 5000;

function isDue(db: Db): SQL | undefined {
  const waitsForRetry = db
    .select()
    .from(mailFailures)
    .where(and(eq(mailFailures.personId, notifications.personId), sql`${mailFailures.retryAt} > now()`));
  return and(lte(notifications.mailDueAt, sql`now()`), notExists(waitsForRetry));
}

async function dropMail(db: Db, where: SQL | undefined): Promise<void> {
  await db.update(notifications).set({ mailDueAt: null }).where(where);
}

/** Nothing if the person has left or lost their address, or may see none of it any more. */
async function writeMail(db: Db, mailer: Mailer, personId: number, ids: number[]): Promise<Mail | undefined> {
  const [actor] = await findActors(db, { ids: [personId] });
  const { address, language } = await readPreferences(db, personId);
  if (!actor || !address) return undefined;
  const paging = { page: 1, pageSize: ids.length };
  const found = await findNotifications({ db, actor, language }, inArray(notifications.id, ids), paging);
  const items = found.filter(({ isReadable }) => isReadable).reverse();
  const [last] = items.slice(-1);
  if (!last) return undefined;
  const mailContext = { company: (await readSettings(db)).name, siteUrl: mailer.siteUrl, language };
  const id = `${last.id}.${items.length}.${Date.parse(last.createdAt)}`;
  return { id, to: { name: actor.name, address }, ...composeMail(items, mailContext) };
}

/** The pauses double up to half an hour. They are kept here and not in the queue, so that a backup holds them. */
async function recordFailure(db: Db, personId: number, ids: number[], { to }: Mail, error: Error): Promise<void> {
  const [earlier] = await db
    .select({
      tries: mailFailures.tries,
      firstAt: mailFailures.firstAt,
      isOld: lt(mailFailures.firstAt, secondsFromNow(-day)),
    })
    .from(mailFailures)
    .where(and(eq(mailFailures.personId, personId), sql`${mailFailures.retryAt} is not null`));
  const tries = (earlier?.tries ?? 0) + 1;
  const pause = Math.min(retrySeconds.first * 2 ** (tries - 1), retrySeconds.longest);

  // Each notification is retried for a day, counted for it alone.
  if (earlier?.isOld)
    await dropMail(db, and(inArray(notifications.id, ids), lt(notifications.mailDueAt, secondsFromNow(-day))));
  const goesOn =
    (await db.$count(notifications, and(inArray(notifications.id, ids), sql`mail_due_at is not null`))) > 0;
  const failure = {
    ...{ personId, address: to.address, reason: error.message, tries },
    firstAt: earlier?.firstAt ?? sql`now()`,
    lastAt: sql`now()`,
    retryAt: goesOn ? secondsFromNow(pause) : null,
  };
  await db.insert(mailFailures).values(failure).onConflictDoUpdate({ target: mailFailures.personId, set: failure });
  if (goesOn) await mailQueue.add(db, [{ personId }], pause);
}

/** The lock lasts until the mail is marked as sent, so two servers send once. A crash in between sends it again. */
async function mailTo(db: Db, mailer: Mailer, personId: number): Promise<void> {
  if (!(await tryLock(db, `mail to ${personId}`))) return mailQueue.add(db, [{ personId }], 5);
  const due = await db
    .select({ id: notifications.id })
    .from(notifications)
    .where(and(eq(notifications.personId, personId), isDue(db)))
    .limit(notificationsPerMail);
  const ids = due.map(({ id }) => id);
  if (ids.length === 0) return;

  const mail = await writeMail(db, mailer, personId, ids);
  const error = await (mail && mailer.send(mail).catch((failure: Error) => failure));
  if (mail && error) await recordFailure(db, personId, ids, mail, error);
  else await dropMail(db, inArray(notifications.id, ids));
  const isMended = !error && (await db.delete(mailFailures).where(eq(mailFailures.personId, personId))).rowCount;
  if (error || isMended) await announce(db, 'mailFailures', { permissions: ['settings.manage'] });
}

export async function deliverMail({ db, stopping }: JobContext, mailer: Mailer, jobs: MailJob[]): Promise<void> {
  for (const personId of new Set(jobs.map((job) => job.personId))) {
    if (!stopping.aborted) await db.transaction((transaction) => mailTo(transaction, mailer, personId));
  }
}

/** Starts the daily digests, and any mail whose job was lost to a crash or a restore. */
export async function queueDueMail(db: Db): Promise<void> {
  await mailQueue.add(
    db,
    await db.selectDistinct({ personId: notifications.personId }).from(notifications).where(isDue(db)),
  );
  // Its mail may have been read in the app meanwhile.
  await db.execute(sql`
    update ${mailFailures} set retry_at = null where retry_at < now() and not exists (
      select from ${notifications} where person_id = mail_failures.person_id and mail_due_at is not null)`);
}

/** Without a mail server. One that is set up later then starts with a day's mail, and not with months of it. */
export function dropUnsentMail(db: Db): Promise<void> {
  return dropMail(db, lt(notifications.mailDueAt, secondsFromNow(-day)));
}
