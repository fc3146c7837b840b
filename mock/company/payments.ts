import type { TimelineEntry } from '../../contract/approvals';
import { type PaymentStatus, type PaymentTransition, paymentStatuses } from '../../contract/choices';
import type { BuiltInRole } from '../../contract/permissions';
import type { Step } from '../../server/features/approvals';
import type { Chart } from '../../server/features/departments';
import { chargeOf, type PaymentRow, paymentApprovals } from '../../server/features/payments';
import type { BudgetLineRow } from '../../server/features/projects';
import { only } from '../../server/platform/database/sql';
import { demoAccounts } from './accounts';
import { planSteps } from './approvals';
import { daysBefore } from './calendar';
import type { DemoPerson } from './people';
import { chance, pick, random } from './random';
import { type DemoReceipt, pdfReceipt, pngReceipt } from './receipts';
import type { Vocabulary } from './vocabulary';

interface DemoEvent {
  action: TimelineEntry['action'];
  authorId: number;
  comment: string | null;
  at: Date;
}

export interface DemoPayment extends Omit<PaymentRow, 'id' | 'searchText' | 'currency'> {
  /** None for a draft. */
  steps: Step[];
  events: DemoEvent[];
  receipts: DemoReceipt[];
}

interface Company {
  staff: DemoPerson[];
  chart: Chart;
  /** The budget lines that each person may spend from. */
  linesOf(personId: number): BudgetLineRow[];
  today: Date;
  vocabulary: Vocabulary;
}

interface Plan {
  requester: DemoPerson;
  status: PaymentStatus;
  /** Within the limit of the requester's own department. */
  isModest?: boolean;
}

const fewestRequests = 60;

/** The actions that led to each status. The approvals come after `handle`. */
const histories: Record<PaymentStatus, PaymentTransition[]> = {
  draft: [],
  review: ['submit'],
  approval: ['submit', 'handle'],
  approved: ['submit', 'handle'],
  paid: ['submit', 'handle', 'pay'],
  failed: ['submit', 'handle', 'fail'],
  returned: ['submit', 'return'],
  refused: ['submit', 'refuse'],
  withdrawn: ['submit', 'withdraw'],
  cancelled: ['submit', 'handle', 'cancel'],
};

const closedStatuses: PaymentStatus[] = ['paid', 'refused', 'withdrawn', 'cancelled'];

/** Three steps a day, in Shanghai's office hours. */
function timeOfStep(today: Date, daysAgo: number, step: number): Date {
  const day = daysBefore(today, daysAgo - Math.floor(step / 3));
  return new Date(`${day}T0${1 + (step % 3) * 3}:${random.integer(10, 59)}:00Z`);
}

/** Never more than a fifth of what is left, so that no line runs out. */
function generateAmount({ isModest }: Plan, left: number): string {
  const wanted = !isModest && chance(0.2) ? random.integer(16, 120) * 500 : random.integer(2000, 80_000) / 10;
  return Math.max(0.01, Math.min(wanted, Math.floor(left / 5))).toFixed(2);
}

function isThroughChain(status: PaymentStatus): boolean {
  return status !== 'approval' && histories[status].includes('handle');
}

function approvalsIn(chain: Step[], status: PaymentStatus): Step[] {
  if (status === 'approval') return chain.slice(0, random.integer(0, chain.length - 1));
  return isThroughChain(status) ? chain : [];
}

function generateEvents(
  { staff, today, vocabulary }: Company,
  { requester, status }: Plan,
  approvals: Step[],
): DemoEvent[] {
  const accounts = staff.slice(0, demoAccounts.length).filter((account) => account !== requester);
  const holding = (role: BuiltInRole): DemoPerson[] => accounts.filter((account) => account.role === role);
  // An administrator stands in for finance on finance's own requests, and ends a chain that has run out of heads.
  const clerk = only([...holding('finance'), ...holding('administrator')]);
  const fallback = only([...holding('administrator'), clerk]);

  const approved = approvals.map(({ approverId }) => ({
    action: 'approve' as const,
    authorId: approverId ?? fallback.id,
  }));
  const steps = (['create', ...histories[status]] as const).flatMap(
    (action): Pick<DemoEvent, 'action' | 'authorId'>[] => [
      { action, authorId: (['create', 'submit', 'withdraw'].includes(action) ? requester : clerk).id },
      ...(action === 'handle' ? approved : []),
    ],
  );
  const daysAgo = random.integer(4, closedStatuses.includes(status) ? 360 : 20);
  return steps.map((step, index) => ({
    ...step,
    comment:
      step.action === 'pay' ? `BK${random.string('number', 12)}` : pick(vocabulary.reasons[step.action] ?? [null]),
    at: timeOfStep(today, daysAgo, index),
  }));
}

/** Each `handle` and `approve` has taken the next step. */
function stepsAfter(events: DemoEvent[], planned: Step[], status: PaymentStatus): Step[] {
  const decisions = events.filter(({ action }) => action === 'handle' || action === 'approve');
  const isOpen = status === 'review' || status === 'approval';
  return planned.map((step, index): Step => {
    const decision = decisions[index];
    if (decision) return { ...step, state: 'approved', decidedById: decision.authorId, decidedAt: decision.at };
    if (!isOpen) return { ...step, state: 'closed' };
    return index === decisions.length ? { ...step, state: 'current', openedAt: only(events.slice(-1)).at } : step;
  });
}

function generatePayment(company: Company, plan: Plan, line: BudgetLineRow, amount: string): DemoPayment {
  const { requester, status } = plan;
  const { expenses, receipts: titles } = company.vocabulary;
  const planned = planSteps(paymentApprovals, company.chart, requester, amount);
  const chain = planned.filter(({ action }) => action === 'approve');
  const events = generateEvents(company, plan, approvalsIn(chain, status));
  const payment = events.find(({ action }) => action === 'pay');
  const department = status === 'draft' ? undefined : company.chart.get(requester.departmentId);
  const createdAt = only(events).at;
  const invoice = { number: random.string('number', 8), issuedOn: daysBefore(createdAt, 2), amount };
  const hasPhoto = !closedStatuses.includes(status) && chance(0.5);
  return {
    version: events.length,
    status,
    requesterId: requester.id,
    projectId: line.projectId,
    budgetLineId: line.id,
    purpose: pick(expenses[line.category].purposes),
    amount,
    payee: pick(expenses[line.category].payees),
    account: `6200${random.string('number', 12)}`,
    bankReference: payment?.comment ?? null,
    paidById: payment?.authorId ?? null,
    departmentId: department?.id ?? null,
    departmentName: department?.name ?? null,
    steps: status === 'draft' ? [] : stepsAfter(events, planned, status),
    createdAt,
    events,
    receipts: [pdfReceipt(invoice, titles.invoice), ...(hasPhoto ? [pngReceipt(invoice, titles.slip)] : [])],
  };
}

/** Each demo account has a request in every status, so something waits for each. The rest are mostly paid. */
function generatePlans({ staff, chart }: Company): Plan[] {
  const accounts = staff.slice(0, demoAccounts.length);
  const employee = only(accounts.filter(({ role }) => role === 'employee'));
  const plans: Plan[] = [
    ...accounts.flatMap((requester) => paymentStatuses.map((status) => ({ requester, status }))),
    ...Array.from({ length: 3 }, (): Plan => ({ requester: employee, status: 'approval', isModest: true })),
  ];
  while (plans.length < Math.max(fewestRequests, staff.length)) {
    const requester = pick(staff);
    plans.push({ requester, status: requester.active && chance(0.35) ? pick(paymentStatuses) : 'paid' });
  }
  // Nobody but another administrator could end the chain of an administrator who has no head above them.
  const hasTopHead = [...chart.values()].some(({ parentId, head }) => parentId === null && head);
  return plans.filter(
    ({ requester, status }) => hasTopHead || requester.role !== 'administrator' || !isThroughChain(status),
  );
}

/** Oldest first. One request in review carries the invoice of one that is paid already. */
export function generatePayments(company: Company): DemoPayment[] {
  const spent = new Map<number, number>();
  const requests = generatePlans(company).map((plan) => {
    const line = pick(company.linesOf(plan.requester.id));
    const before = spent.get(line.id) ?? 0;
    const amount = generateAmount(plan, Number(line.amount) - before);
    if (chargeOf(plan.status) !== 'none') spent.set(line.id, before + Number(amount));
    return generatePayment(company, plan, line, amount);
  });

  const employee = only(company.staff.filter(({ role }) => role === 'employee'));
  const employees = (status: PaymentStatus): DemoPayment =>
    only(requests.filter((request) => request.requesterId === employee.id && request.status === status));
  employees('review').receipts.push(only(employees('paid').receipts));
  return requests.sort((a, b) => a.createdAt.getTime() - b.createdAt.getTime());
}
