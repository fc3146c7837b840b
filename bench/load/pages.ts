import type { Me } from '../../contract/auth';
import { isAtLeast, type Permission } from '../../contract/permissions';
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

const inboxTopics: Topic[] = ['inbox', 'people', 'departments'];

const inboxCount = ({ client }: User): Promise<unknown> => client.call('GET /inbox', { query: { pageSize: 1 } });

function paymentsToDo({ client }: User, pageSize = 1): Promise<unknown> {
  return client.call('GET /payments', { query: { view: 'toDo', order: 'asc', pageSize } });
}

/** What surrounds every page: the counts in the menu and on the bell. */
export const shell: Pick<Page, 'topics' | 'load'>[] = [
  { topics: inboxTopics, load: inboxCount },
  { topics: ['payments'], load: paymentsToDo },
  { topics: ['notifications'], load: ({ client }) => client.call('GET /notifications/unread') },
];

function loadHome(user: User): Promise<unknown> {
  const { client, me } = user;
  return Promise.all([
    client.call('GET /inbox', { query: { pageSize: 5 } }),
    paymentsToDo(user, 5),
    client.call('GET /payments', { query: { view: 'mine', pageSize: 5 } }),
    client.call('GET /hours/missing'),
    client.call('GET /projects', { query: { personId: me.id, archived: 'false', pageSize: 8 } }),
  ]);
}

function loadInbox(user: User): Promise<unknown> {
  const { client, me } = user;
  return Promise.all([
    client.call('GET /inbox'),
    inboxCount(user),
    me.grants['approvals.reassign'] && client.call('GET /approvals/stuck', { query: { pageSize: 1 } }),
  ]);
}

function loadPayments(user: User): Promise<unknown> {
  const { client, me } = user;
  const hasDepartmentFilter = isAtLeast(me.grants['payments.read'], 'departments');
  return Promise.all([
    client.call('GET /payments'),
    paymentsToDo(user),
    hasDepartmentFilter && client.call('GET /departments/tree'),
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

/** Opens a request from the inbox, decides on its own page, and asks for the next. */
async function decidePayment(user: User): Promise<void> {
  const { client } = user;
  const step = oneOf(user, (await client.call('GET /inbox', { query: { type: 'payments' } }))?.items);
  const payment = step && (await client.call('GET /payments/:id', { params: { id: step.recordId } }));
  if (!step || !payment?.can.includes(step.action)) return;
  const params = { id: payment.id, action: step.action };
  await client.call('POST /payments/:id/:action', { params, body: { version: payment.version } });
  await client.call('GET /inbox', { query: { type: 'payments', pageSize: 1 } });
}

async function approveWeek(user: User): Promise<void> {
  const step = oneOf(user, (await user.client.call('GET /inbox', { query: { type: 'timesheets' } }))?.items);
  if (step)
    await user.client.call('POST /inbox/decisions', { body: { decision: 'approve', items: [{ id: step.id }] } });
}

export const pages: Page[] = [
  { weight: 20, topics: ['inbox', 'payments', 'timesheets', 'projects'], load: loadHome },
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
  { weight: 5, topics: ['payments'], load: loadPayments, act: requestPayment },
  { weight: 12, topics: inboxTopics, load: loadInbox, act: decidePayment },
  { weight: 5, topics: ['departments'], load: ({ client }) => client.call('GET /departments/tree') },
  { weight: 3, topics: ['timesheets'], load: ({ client }) => client.call('GET /hours/heatmap') },
  {
    weight: 10,
    needs: 'projects.create',
    topics: inboxTopics,
    load: loadInbox,
    act: approveWeek,
  },
  { weight: 5, needs: 'audit.read', topics: ['audit'], load: ({ client }) => client.call('GET /audit') },
];
