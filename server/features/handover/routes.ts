import { and, eq, gte, inArray, or, sql } from 'drizzle-orm';
import type { PaymentStatus } from '../../../contract/choices';
import type { Handover, handoverRoutes } from '../../../contract/handover';
import type { Db } from '../../platform/database/open';
import { isAnyOf } from '../../platform/database/sql';
import type { Handlers } from '../../platform/http/handlers';
import { forbidden, notFound } from '../../platform/refusal';
import { approvalRoutes, approvalSteps, countStepsLeftTo } from '../approvals';
import { delegations } from '../delegations';
import { departments } from '../department-tree';
import { payments } from '../payments';
import { actionsOn, findReadablePeople } from '../people';
import { projects } from '../projects';
import { companyToday } from '../settings';

/** Counts, as whoever manages people need not be allowed to read their requests. */
async function findHandover(db: Db, ids: number[]): Promise<Handover> {
  const countPayments = (...statuses: PaymentStatus[]): Promise<number> =>
    db.$count(payments, and(isAnyOf(payments.requesterId, ids), inArray(payments.status, statuses)));
  const isFromOrTo = or(isAnyOf(delegations.approverId, ids), isAnyOf(delegations.delegateId, ids));
  const namesOne = sql`exists (
    select from jsonb_array_elements(steps) step where ${isAnyOf(sql`(step->>'personId')::integer`, ids)})`;

  return {
    departments: await db.select().from(departments).where(isAnyOf(departments.headId, ids)).orderBy(departments.id),
    projects: await db.$count(projects, and(isAnyOf(projects.ownerId, ids), eq(projects.archived, false))),
    steps: await db.$count(
      approvalSteps,
      and(isAnyOf(approvalSteps.approverId, ids), inArray(approvalSteps.state, ['current', 'ahead'])),
    ),
    stuckSteps: await countStepsLeftTo(db, ids),
    routes: await db.$count(approvalRoutes, namesOne),
    delegations: await db.$count(delegations, and(isFromOrTo, gte(delegations.endsOn, companyToday))),
    openPayments: await countPayments('review', 'approval', 'approved', 'failed'),
    returnedPayments: await countPayments('returned'),
    drafts: await countPayments('draft'),
  };
}

export const handoverHandlers: Handlers<typeof handoverRoutes> = {
  async 'GET /handover'({ db, actor, query: { personIds } }) {
    const found = await findReadablePeople({ db, actor }, personIds);
    if (found.length < new Set(personIds).size) throw notFound();
    if (!found.every((person) => actionsOn(actor, person).includes('edit'))) throw forbidden();
    return findHandover(db, personIds);
  },
};
