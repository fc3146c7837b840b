import { sql } from 'drizzle-orm';
import { chargeBudgetLines } from '../mock/company/seed-payments';
import { mergePaymentTotals, payments } from '../server/features/payments';
import type { Db } from '../server/platform/database/open';

/**
 * Copies the demo's requests, with their rounds, timelines and receipts, until there are `total`. The first copy is of every
 * request. The others, each a quarter of a year older, are of the closed ones, so that a few in a hundred stay open.
 */
export async function addPaymentHistory(db: Db, total: number): Promise<void> {
  const seeded = await db.$count(payments);
  const rounds = Math.ceil((total / seeded) * 2);
  await db.transaction(async (transaction) => {
    await transaction.execute(
      sql.raw(`
        -- Skips triggers and the checks of foreign keys, which would be most of the time.
        set local session_replication_role = replica;

        create temporary table copies on commit drop as
        select nextval(pg_get_serial_sequence('payments', 'id'))::integer as copy_id, * from (
          select id as original_id, (round - 1) * interval '3 months' as age
          from payments, generate_series(1, ${rounds}) round
          where round = 1 or status in ('paid', 'refused', 'withdrawn')
          order by round, id limit ${total - seeded}) chosen;

        insert into payments overriding system value
        select copy_id, version, status, requester_id, project_id, budget_line_id, purpose, amount, payee, account,
          search_text, bank_reference, created_at - age, department_id, department_name, currency, paid_by_id
        from copies join payments on id = original_id order by copy_id;

        insert into payment_totals
        select requester_id, department_id, project_id, status, 1, amount from copies join payments on id = copy_id;

        insert into approval_events (type, record_id, at, action, author_id, comment)
        select type, copy_id, at - age, action, author_id, comment
        from copies join approval_events on type = 'payments' and record_id = original_id order by copy_id, id;

        create temporary table copied_rounds on commit drop as
        select nextval(pg_get_serial_sequence('approval_rounds', 'id'))::integer as new_id, *
        from copies join approval_rounds on type = 'payments' and record_id = original_id;

        insert into approval_rounds overriding system value
        select new_id, type, copy_id, requester_id, amount, submitted, exceptions, opened_at - age, is_stuck, outcome
        from copied_rounds;

        insert into approval_steps (round_id, position, stage, action, origin, approver_id, permission,
          department_id, department_name, state, opened_at, reminded_at, decided_by_id, decided_at)
        select new_id, position, stage, action, origin, approver_id, permission,
          department_id, department_name, state, step.opened_at - age, reminded_at, decided_by_id, decided_at - age
        from copied_rounds join approval_steps step on round_id = copied_rounds.id;

        create temporary table copied_receipts on commit drop as
        select gen_random_uuid() as new_id, * from copies join receipts on payment_id = original_id;

        insert into files (id, uploader_id, name, media_type, size, sha256, state)
        select new_id, uploader_id, name, media_type, size, encode(sha256(uuid_send(new_id)), 'hex'), state
        from copied_receipts join files on id = file_id;

        insert into receipts select new_id, copy_id, position, submitted from copied_receipts;

        update budget_lines set amount = amount * ${rounds + 1}`),
    );
    await chargeBudgetLines(transaction);
    await mergePaymentTotals(transaction);
  });
  await db.execute(sql`vacuum analyze`);
}
