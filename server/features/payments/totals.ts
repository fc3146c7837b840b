import { sql } from 'drizzle-orm';
import type { Db } from '../../platform/database/open';
import { paymentTotals } from './tables';

/** A trigger adds two rows for each change of a request. This merges them, without holding up any change. */
export async function mergePaymentTotals(db: Db): Promise<void> {
  await db.execute(sql`
    with merged as (delete from ${paymentTotals} returning *)
    insert into ${paymentTotals}
    select requester_id, department_id, project_id, status, sum(count), sum(amount) from merged
    group by 1, 2, 3, 4 having sum(count) <> 0 or sum(amount) <> 0`);
}
