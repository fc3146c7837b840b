import type { Me } from '../../contract/auth';
import { todayIn, weekOf } from '../../contract/weeks';
import type { Browser } from './browser';

export interface User {
  me: Me;
  browser: Browser;
  /** A whole number below `count`, from this user's seeded sequence. */
  pick(count: number): number;
}

const searches = ['zh', 'wang', 'li', '张', 'chen w'];

function oneOf<Item>({ pick }: User, items: Item[] = []): Item | undefined {
  return items[pick(items.length)];
}

export function searchPeople(user: User): Promise<unknown> {
  return user.browser.read('GET /people', { query: { status: 'active', q: oneOf(user, searches) ?? '' } });
}

/** As a picker does, which keeps no cache. */
async function chooseProject(user: User): Promise<number | undefined> {
  const query = { personId: user.me.id, archived: 'false' };
  return oneOf(user, (await user.browser.client.call('GET /projects', { query }))?.items)?.id;
}

export async function recordHours(user: User): Promise<void> {
  const { browser, me } = user;
  const day = todayIn(me.company.timeZone);
  const params = { personId: me.id, day: weekOf(day).start };
  const week = await browser.read('GET /hours/:personId/weeks/:day', { params });
  const projectId = await chooseProject(user);
  if (!projectId || !week?.can.includes('edit')) return;
  const version = week.entries.find((entry) => entry.projectId === projectId && entry.day === day)?.version ?? null;
  const entries = [{ projectId, day, minutes: 15 * (1 + user.pick(4)), version }];
  await browser.write('PATCH /hours/:personId/weeks/:day', { params, body: { entries } });
}

export async function requestPayment(user: User): Promise<void> {
  const { browser } = user;
  const id = await chooseProject(user);
  const project = id ? await browser.read('GET /projects/:id', { params: { id } }) : undefined;
  const line = project?.budget?.lines.find(({ remaining }) => Number(remaining) > 1000);
  if (!line) return;
  const body = { budgetLineId: line.id, purpose: 'Train tickets', amount: '1.00', payee: 'Rail', account: '6200' };
  const draft = await browser.write('POST /payments', { body });
  if (!draft) return;
  const params = { id: draft.id, action: 'submit' };
  await browser.write('POST /payments/:id/:action', { params, body: { version: draft.version } });
}

/** Opens a request from the inbox, decides on its own page, and asks for the next. */
export async function decidePayment(user: User): Promise<void> {
  const { browser } = user;
  const step = oneOf(user, (await browser.read('GET /inbox', { query: { type: 'payments' } }))?.items);
  const payment = step && (await browser.read('GET /payments/:id', { params: { id: step.recordId } }));
  if (!step || !payment?.can.includes(step.action)) return;
  const params = { id: payment.id, action: step.action };
  await browser.write('POST /payments/:id/:action', { params, body: { version: payment.version } });
  await browser.client.call('GET /inbox', { query: { type: 'payments', pageSize: 1 } });
}

export async function approveWeek(user: User): Promise<void> {
  const step = oneOf(user, (await user.browser.read('GET /inbox', { query: { type: 'timesheets' } }))?.items);
  if (step)
    await user.browser.write('POST /inbox/decisions', { body: { decision: 'approve', items: [{ id: step.id }] } });
}
