import { createHash } from 'node:crypto';
import { inArray, type SQL, sql } from 'drizzle-orm';
import { paymentStatuses } from '../../contract/choices';
import { fileChunks, files } from '../../server/features/files';
import {
  chargeOf,
  loadOrganisation,
  paymentEvents,
  paymentSearchText,
  payments,
  receipts,
} from '../../server/features/payments';
import { type BudgetLineRow, budgetLines, type Charge } from '../../server/features/projects';
import type { Db } from '../../server/platform/database/open';
import { insertAll } from './insert';
import { type DemoPayment, generatePayments } from './payments';
import type { DemoPerson } from './people';
import type { DemoProject } from './projects';
import { withSeed } from './random';

async function loadSpendableLines(db: Db, portfolio: DemoProject[]): Promise<Map<number, BudgetLineRow[]>> {
  const lines = await db.select().from(budgetLines).orderBy(budgetLines.id);
  const spendable = new Map<number, BudgetLineRow[]>();
  for (const { id, memberIds } of portfolio.filter(({ status }) => status === 'active')) {
    const own = lines.filter(({ projectId }) => projectId === id);
    for (const personId of memberIds) spendable.set(personId, [...(spendable.get(personId) ?? []), ...own]);
  }
  return spendable;
}

async function seedReceipts(db: Db, requests: DemoPayment[]): Promise<void> {
  const rows = requests
    .flatMap(({ receipts, requesterId, createdAt }, index) =>
      receipts.map((receipt, position) => ({
        ...receipt,
        paymentId: index + 1,
        position,
        uploaderId: requesterId,
        createdAt,
      })),
    )
    .map((row, index) => ({ ...row, fileId: `00000000-0000-4000-8000-${String(index).padStart(12, '0')}` }));
  const stored = rows.map(({ fileId, content, ...row }) => ({
    ...row,
    id: fileId,
    size: content.length,
    sha256: createHash('sha256').update(content).digest('hex'),
    state: 'attached' as const,
  }));
  const chunks = rows.map(({ fileId, content }) => ({ fileId, position: 0, data: content }));
  await insertAll(db, files, stored);
  await insertAll(db, fileChunks, chunks);
  await insertAll(db, receipts, rows);
}

/** Sets each line's sums from its requests, for those that were written without the workflow. */
export async function chargeBudgetLines(db: Db): Promise<void> {
  function sumOf(charge: Charge): SQL {
    const statuses = paymentStatuses.filter((status) => chargeOf(status) === charge);
    return sql`coalesce(sum(amount) filter (where ${inArray(payments.status, statuses)}), 0)`;
  }
  await db.execute(sql`
    update budget_lines set committed = sums.committed, paid = sums.paid
    from (select budget_line_id, ${sumOf('committed')} committed, ${sumOf('paid')} paid from payments group by 1) sums
    where sums.budget_line_id = budget_lines.id`);
}

export async function seedPayments(
  db: Db,
  { staff, portfolio, today }: { staff: DemoPerson[]; portfolio: DemoProject[]; today: Date },
): Promise<void> {
  const organisation = await loadOrganisation(db);
  const spendable = await loadSpendableLines(db, portfolio);
  const requests = withSeed(staff.length + 2, () =>
    generatePayments({ staff, organisation, today, linesOf: (id) => spendable.get(id) ?? [] }),
  );
  const rows = requests.map((request) => ({ ...request, searchText: paymentSearchText(request) }));
  const timeline = requests.flatMap(({ events }, index) => events.map((event) => ({ ...event, paymentId: index + 1 })));

  await db.execute(sql`alter table ${payments} alter id restart`);
  await insertAll(db, payments, rows);
  await insertAll(db, paymentEvents, timeline);
  await seedReceipts(db, requests);
  await chargeBudgetLines(db);
}
