import type { Me } from '../contract/auth';
import { paymentStatuses } from '../contract/choices';
import { listLimits } from '../contract/limits';
import type { PaymentList } from '../contract/payments';
import { type Get, withCompany } from './company';
import { type Figure, percentile95 } from './figures';
import { addPaymentHistory } from './payment-history';

const headCount = 10_000;
const requestCount = 200_000;
const goal = 100;

type Query = Record<string, string | number>;

/** Each kind of request, with the queries that it takes turns with. Their values come from what the reader can see. */
async function queriesFor(get: Get): Promise<Record<string, Query[]>> {
  const { items, total } = await get<PaymentList>('/payments', { pageSize: listLimits.maxPageSize });
  const lastPage = Math.ceil(total / listLimits.defaultPageSize);
  return {
    all: [{}],
    'waiting on me': [{ view: 'waiting' }],
    mine: [{ view: 'mine' }],
    'by status': paymentStatuses.map((status) => ({ status })),
    'by project or requester': items.flatMap(({ project, requester }): Query[] => [
      { projectId: project.id },
      { requesterId: requester.id },
    ]),
    search: items.flatMap(({ id, purpose, payee }) => [{ q: purpose }, { q: payee.slice(2, 4) }, { q: `#${id}` }]),
    sorted: ['amount', 'id', 'createdAt'].flatMap((sort) => ['asc', 'desc'].map((order) => ({ sort, order }))),
    grouped: ['createdAt', 'amount'].map((sort) => ({ group: 'project', sort })),
    'middle and last page': [{ page: Math.ceil(lastPage / 2) }, { page: lastPage }],
  };
}

/** What the home page asks for, all at once as a browser does. */
function loadHome(get: Get, personId: number): Promise<unknown> {
  return Promise.all([
    get('/inbox', {}),
    get('/notifications/unread', {}),
    get('/payments', { view: 'toDo' }),
    get('/payments', { view: 'mine' }),
    get('/projects', { personId }),
    get('/hours/missing', {}),
  ]);
}

export function benchmarkPayments(): Promise<Figure[]> {
  return withCompany(
    headCount,
    async (signIn, { db }) => {
      await addPaymentHistory(db, requestCount);
      const figures: Figure[] = [];
      for (const role of ['finance', 'departmentHead', 'employee'] as const) {
        const { get } = await signIn(role);
        for (const [kind, queries] of Object.entries(await queriesFor(get))) {
          const milliseconds = await percentile95((run) => get('/payments', queries[run % queries.length] as Query));
          figures.push({ name: `payments as ${role}: ${kind}, p95`, milliseconds, goal });
        }
        const inbox = await percentile95(() => get('/inbox', {}));
        figures.push({ name: `inbox as ${role}, p95`, milliseconds: inbox, goal });
        const { id } = await get<Me>('/me', {});
        figures.push({ name: `home as ${role}, p95`, milliseconds: await percentile95(() => loadHome(get, id)), goal });
      }
      return figures;
    },
    { withHours: false },
  );
}
