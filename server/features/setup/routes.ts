import { sql } from 'drizzle-orm';
import type { Setup, setupRoutes } from '../../../contract/setup';
import type { SendLimits } from '../../platform/config';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';
import type { Handlers } from '../../platform/http/handlers';
import { isDemo } from '../../platform/installation';
import type { SmsSender } from '../../platform/sms';
import { sendTestMessage } from '../auth';
import { findBuiltInRole, holdsRole } from '../roles';

const controls = sql`array['strictControls', 'reminderDays']`;

async function readProgress(db: Db, sender: Setup['sender']): Promise<Setup['done']> {
  const administrator = await findBuiltInRole(db, 'administrator');
  const { rows } = await db.execute<Setup['done']>(sql`
    select exists (
        -- Saving the controls alone doesn't name the company.
        select from audit_log where record_type = 'settings' and action = 'update'
          and (before = after or before - ${controls} <> after - ${controls})) as settings,
      exists (select from audit_log where record_type = 'settings' and action = 'testSms' and after ->> 'sender' = ${sender})
        as sms,
      exists (select from people where not ${holdsRole(sql`people.id`, administrator.id)}) as people,
      exists (select from projects) as project`);
  return only(rows);
}

export function createSetupHandlers(sender: SmsSender, sendLimits: SendLimits): Handlers<typeof setupRoutes> {
  return {
    async 'GET /setup'({ db }) {
      return { sender: sender.name, isDemo: await isDemo(db), done: await readProgress(db, sender.name) };
    },

    async 'POST /setup/test-message'({ db, actor, language, request }) {
      const code = await sendTestMessage({ db, actor }, { sender, sendLimits, language, address: request.ip });
      return { sender: sender.name, code };
    },
  };
}
