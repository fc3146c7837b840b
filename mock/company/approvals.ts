import { sql } from 'drizzle-orm';
import {
  type ApprovalType,
  approvalRounds,
  approvalSteps,
  defaultRoute,
  namedSteps,
  reroute,
  type Step,
} from '../../server/features/approvals';
import type { Chart } from '../../server/features/departments';
import type { Db } from '../../server/platform/database/open';
import { insertAll, insertPlain } from './insert';
import type { DemoPerson } from './people';

export interface DemoRound extends Omit<typeof approvalRounds.$inferInsert, 'recordId'> {
  steps: Step[];
}

/** The steps of the type's default route, all still pending. */
export function planSteps(routing: ApprovalType, chart: Chart, requester: DemoPerson, amount: string): Step[] {
  const request = { routing, chart, requester, amount };
  return reroute(request, namedSteps(request, defaultRoute(routing)), new Set());
}

export async function seedRounds(db: Db, rounds: (DemoRound & { recordId: number })[]): Promise<void> {
  // A first start would otherwise bury the demo's people in reminders.
  const today = new Date(new Date().toISOString().slice(0, 10));
  const earlier = await db.$count(approvalRounds);
  if (earlier === 0) await db.execute(sql`alter table ${approvalRounds} alter id restart`);
  await insertAll(db, approvalRounds, rounds);
  await insertPlain(
    db,
    approvalSteps,
    rounds.flatMap(({ steps }, index) =>
      steps.map((step, position) => ({
        ...step,
        remindedAt: step.state === 'current' ? today : null,
        position,
        roundId: earlier + index + 1,
      })),
    ),
  );
}

/** For the steps that wait for somebody by name, and for how each person's latest requests ended. None is mailed. */
export async function seedNotifications(db: Db): Promise<void> {
  await db.execute(sql`
    insert into notifications (person_id, kind, type, record_id, author_id, created_at, read_at)
    select approver_id, 'waiting', type, record_id, null, step.opened_at as at, null
    from approval_steps step join approval_rounds round on round.id = round_id
    where state = 'current' and approver_id is not null
    union all
    select requester_id, outcome, type, record_id, author_id, at, case when outcome <> 'returned' then at end
    from approval_rounds join approval_events using (type, record_id)
    where (action, outcome) in (('return', 'returned'), ('refuse', 'refused')) and at > current_date - 30
    order by at, 1, 4`);
}
