import { createHash } from 'node:crypto';
import { inArray, type SQL, sql } from 'drizzle-orm';
import { type PaymentStatus, paymentStatuses, type RoundOutcome } from '../../contract/choices';
import type { Submission } from '../../contract/payments';
import { approvalEvents } from '../../server/features/approvals';
import { loadChart } from '../../server/features/departments';
import { fileChunks, files } from '../../server/features/files';
import { chargeOf, paymentSearchText, payments, receipts } from '../../server/features/payments';
import { type BudgetLineRow, budgetLines, type Charge } from '../../server/features/projects';
import { readSettings } from '../../server/features/settings';
import type { Db } from '../../server/platform/database/open';
import { only } from '../../server/platform/database/sql';
import { groupBy } from '../../server/platform/maps';
import { seedRounds } from './approvals';
import { insertAll } from './insert';
import { type DemoPayment, generatePayments } from './payments';
import type { DemoPerson } from './people';
import type { DemoProject } from './projects';
import { withSeed } from './random';
import type { Vocabulary } from './vocabulary';

const outcomes: Partial<Record<PaymentStatus, RoundOutcome | null>> = {
  review: null,
  approval: null,
  returned: 'returned',
  refused: 'refused',
  withdrawn: 'withdrawn',
};

function spendableLines(lines: BudgetLineRow[], portfolio: DemoProject[]): Map<number, BudgetLineRow[]> {
  const spendable = new Map<number, BudgetLineRow[]>();
  for (const { id, memberIds } of portfolio.filter(({ status }) => status === 'active')) {
    const own = lines.filter(({ projectId }) => projectId === id);
    for (const personId of memberIds) spendable.set(personId, [...(spendable.get(personId) ?? []), ...own]);
  }
  return spendable;
}

/** Gives the files by the id of their request. */
async function seedReceipts(db: Db, requests: DemoPayment[]): Promise<Map<number, Submission['receipts']>> {
  const rows = requests
    .flatMap(({ receipts, requesterId, createdAt, status }, index) =>
      receipts.map((receipt, position) => ({
        ...receipt,
        paymentId: index + 1,
        position,
        submitted: status !== 'draft',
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
  return groupBy(stored, ({ paymentId }) => paymentId);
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
  {
    staff,
    portfolio,
    today,
    vocabulary,
  }: { staff: DemoPerson[]; portfolio: DemoProject[]; today: Date; vocabulary: Vocabulary },
): Promise<void> {
  const [chart, { currency }] = [await loadChart(db), await readSettings(db)];
  const lines = await db.select().from(budgetLines).orderBy(budgetLines.id);
  const spendable = spendableLines(lines, portfolio);
  const requests = withSeed(staff.length + 2, () =>
    generatePayments({ staff, chart, today, vocabulary, linesOf: (id) => spendable.get(id) ?? [] }),
  ).map((request, index) => ({ ...request, type: 'payments' as const, recordId: index + 1 }));
  const rows = requests.map((request) => ({
    ...request,
    currency: request.status === 'draft' ? null : currency,
    searchText: paymentSearchText(request),
  }));
  const timeline = requests.flatMap(({ events, type, recordId }) =>
    events.map((event) => ({ ...event, type, recordId })),
  );

  await db.execute(sql`alter table ${payments} alter id restart`);
  await insertAll(db, payments, rows);
  const filesOf = await seedReceipts(db, requests);

  function submissionOf(request: (typeof requests)[number]): Submission {
    const { purpose, amount, payee, account, departmentId, departmentName, projectId, budgetLineId, recordId } =
      request;
    const kept = filesOf.get(recordId) ?? [];
    return {
      ...{ purpose, amount, currency, payee, account },
      department: departmentId === null ? null : { id: departmentId, name: departmentName ?? '' },
      project: { id: projectId, name: only(portfolio.slice(projectId - 1, projectId)).name },
      budgetLine: { id: budgetLineId, name: only(lines.slice(budgetLineId - 1, budgetLineId)).title },
      receipts: kept.map(({ id, name, mediaType, size, sha256 }) => ({ id, name, mediaType, size, sha256 })),
    };
  }
  const rounds = requests
    .filter(({ status }) => status !== 'draft')
    .map((request) => ({
      ...request,
      submitted: submissionOf(request),
      openedAt: request.events[1]?.at,
      outcome: request.status in outcomes ? outcomes[request.status] : ('approved' as const),
    }));
  await seedRounds(db, rounds);
  await insertAll(db, approvalEvents, timeline);
  await chargeBudgetLines(db);
}
