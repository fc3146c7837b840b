import type { FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import { reminderQueue, remindOfOverdueSteps, reviewStuckSteps } from './features/approvals';
import { forgetExpiredSignIns } from './features/auth';
import { forgetUnattachedFiles } from './features/files';
import { failDeadImports, importWatch } from './features/imports';
import { deliverMail, dropUnsentMail, forgetOldNotifications, mailQueue, queueDueMail } from './features/notifications';
import { mergePaymentTotals } from './features/payments';
import { forgetOldKeys } from './platform/http/idempotency';
import { Workers } from './platform/jobs/workers';
import type { Mailer } from './platform/mail/mailer';
import { forgetOldHits } from './platform/rate-limit';

interface JobOptions {
  url: string;
  logger: Logger;
  mailer: Mailer | undefined;
}

const chores = [
  forgetExpiredSignIns,
  forgetOldHits,
  forgetOldKeys,
  forgetUnattachedFiles,
  forgetOldNotifications,
  failDeadImports,
  mergePaymentTotals,
];

async function assignJobs(workers: Workers, mailer: Mailer | undefined): Promise<void> {
  await workers.work(importWatch, ({ db }) => failDeadImports(db));
  await workers.work(reminderQueue, async (context) => {
    await reviewStuckSteps(context);
    await remindOfOverdueSteps(context);
  });
  await workers.repeat('housekeeping', '0 * * * *', async ({ db }) => {
    for (const chore of mailer ? chores : [...chores, dropUnsentMail]) await chore(db);
    // After a long holiday these are many, and a start mustn't wait for them.
    await reminderQueue.add(db, [{}]);
  });
  if (!mailer) return;
  await workers.work(mailQueue, (context, jobs) => deliverMail(context, mailer, jobs));
  await workers.repeat('due-mail', '* * * * *', ({ db }) => queueDueMail(db));
}

/** All that a server does besides answering requests, for as long as it runs. */
export function runJobs(app: FastifyInstance, { url, logger, mailer }: JobOptions): void {
  let workers: Workers | undefined;
  app.addHook('onReady', async () => {
    workers = await Workers.start(url, logger);
    await assignJobs(workers, mailer);
  });
  app.addHook('onClose', async () => workers?.stop());
}
