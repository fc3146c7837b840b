import type { Me } from '../../contract/auth';
import type { Permission } from '../../contract/permissions';
import type { Topic } from '../../contract/topics';
import { todayIn } from '../../contract/weeks';
import type { Client } from './client';

export interface User {
  me: Me;
  client: Client;
  /** A whole number below `count`, from this user's seeded sequence. */
  pick(count: number): number;
}

/** What a page asks of the API, as the browser app does. */
export interface Page {
  weight: number;
  needs?: Permission;
  /** It loads again when one of these changes. */
  topics: Topic[];
  load(user: User): Promise<unknown>;
  /** What the user does there, once. */
  act?(user: User): Promise<unknown>;
}

const searches = ['zh', 'wang', 'li', '张', 'chen w'];

function oneOf<Item>({ pick }: User, items: Item[] = []): Item | undefined {
  return items[pick(items.length)];
}

export function loadMenuCount({ client }: User): Promise<unknown> {
  return client.call('GET /payments', { query: { view: 'waiting', order: 'asc', pageSize: 1 } });
}

function loadHome(user: User): Promise<unknown> {
  const { client, me } = user;
  return Promise.all([
    client.call('GET /payments', { query: { view: 'waiting', order: 'asc', pageSize: 5 } }),
    client.call('GET /payments', { query: { view: 'mine', pageSize: 5 } }),
    client.call('GET /hours/missing'),
    client.call('GET /projects', { query: { personId: me.id, archived: 'false', pageSize: 8 } }),
    (me.headsDepartment || me.grants['hours.fallback']) &&
      client.call('GET /hours/waiting', { query: { pageSize: 5 } }),
  ]);
}

function thisWeek({ me }: User): { personId: number; day: string } {
  return { personId: me.id, day: todayIn(me.company.timeZone) };
}

async function myProject(user: User): Promise<number | undefined> {
  const projects = await user.client.call('GET /projects', { query: { personId: user.me.id, archived: 'false' } });
  return oneOf(user, projects?.items)?.id;
}

async function recordHours(user: User): Promise<void> {
  const params = thisWeek(user);
  const [week, projectId] = [
    await user.client.call('GET /hours/:personId/weeks/:day', { params }),
    await myProject(user),
  ];
  if (!projectId || !week?.can.includes('edit')) return;
  const version =
    week.entries.find((entry) => entry.projectId === projectId && entry.day === params.day)?.version ?? null;
  const entries = [{ projectId, day: params.day, minutes: 15 * (1 + user.pick(4)), version }];
  await user.client.call('PATCH /hours/:personId/weeks/:day', { params, body: { entries } });
}

async function requestPayment(user: User): Promise<void> {
  const { client } = user;
  const id = await myProject(user);
  const project = id ? await client.call('GET /projects/:id', { params: { id } }) : undefined;
  const line = project?.budget?.lines.find(({ remaining }) => Number(remaining) > 1000);
  if (!line) return;
  const body = { budgetLineId: line.id, purpose: 'Train tickets', amount: '1.00', payee: 'Rail', account: '6200' };
  const draft = await client.call('POST /payments', { body });
  if (!draft) return;
  await client.call('POST /payments/:id/:action', {
    params: { id: draft.id, action: 'submit' },
    body: { version: draft.version },
  });
}

async function decidePayment(user: User): Promise<void> {
  const waiting = await user.client.call('GET /payments', { query: { view: 'waiting' } });
  const payment = oneOf(user, waiting?.items);
  const action = payment?.can.find((can) => can === 'handle' || can === 'approve');
  if (!payment) return;
  await user.client.call('GET /payments/:id', { params: { id: payment.id } });
  if (!action) return;
  await user.client.call('POST /payments/:id/:action', {
    params: { id: payment.id, action },
    body: { version: payment.version },
  });
}

async function approveWeek(user: User): Promise<void> {
  const week = oneOf(user, (await user.client.call('GET /hours/waiting'))?.items);
  if (!week) return;
  const params = { personId: week.person.id, day: week.week.start, action: 'approve' };
  await user.client.call('POST /hours/:personId/weeks/:day/:action', { params, body: { version: week.version } });
}

const paymentList = ({ client }: User): Promise<unknown> => client.call('GET /payments');

export const pages: Page[] = [
  { weight: 20, topics: ['payments', 'timesheets', 'projects'], load: loadHome },
  {
    weight: 25,
    topics: ['timesheets'],
    load: (user) => user.client.call('GET /hours/:personId/weeks/:day', { params: thisWeek(user) }),
    act: recordHours,
  },
  {
    weight: 15,
    topics: ['people'],
    load: ({ client }) => Promise.all([client.call('GET /people'), client.call('GET /departments/tree')]),
    act: (user) => user.client.call('GET /people', { query: { q: oneOf(user, searches) ?? '' } }),
  },
  { weight: 10, topics: ['projects', 'budgetLines'], load: ({ client }) => client.call('GET /projects') },
  { weight: 5, topics: ['payments'], load: paymentList, act: requestPayment },
  { weight: 12, topics: ['payments'], load: paymentList, act: decidePayment },
  { weight: 5, topics: ['departments'], load: ({ client }) => client.call('GET /departments/tree') },
  { weight: 3, topics: ['timesheets'], load: ({ client }) => client.call('GET /hours/heatmap') },
  {
    weight: 10,
    needs: 'projects.create',
    topics: ['timesheets'],
    load: ({ client }) => client.call('GET /hours/waiting'),
    act: approveWeek,
  },
  { weight: 5, needs: 'audit.read', topics: ['audit'], load: ({ client }) => client.call('GET /audit') },
];
