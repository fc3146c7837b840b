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

/** By the type's default route, with none of them taken yet. */
export function planSteps(routing: ApprovalType, chart: Chart, requester: DemoPerson, amount: string): Step[] {
  const request = { routing, chart, requester, amount };
  return reroute(request, namedSteps(request, defaultRoute(routing)), new Set());
}

export async function seedRounds(db: Db, rounds: (DemoRound & { recordId: number })[]): Promise<void> {
  const earlier = await db.$count(approvalRounds);
  if (earlier === 0) await db.execute(sql`alter table ${approvalRounds} alter id restart`);
  await insertAll(db, approvalRounds, rounds);
  await insertPlain(
    db,
    approvalSteps,
    rounds.flatMap(({ steps }, index) =>
      steps.map((step, position) => ({ ...step, position, roundId: earlier + index + 1 })),
    ),
  );
}
