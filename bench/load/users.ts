import { setTimeout } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import type { Me } from '../../contract/auth';
import type { Envelope } from '../../contract/errors';
import type { BuiltInRole } from '../../contract/permissions';
import { apiPrefix } from '../../contract/route';
import type { Topic } from '../../contract/topics';
import { issueCodeByCommand } from '../../server/features/auth';
import type { Db } from '../../server/platform/database/open';
import { loadInstallation } from '../../server/platform/installation';
import { Client, type Tally } from './client';
import { type Page, pages, shell, type User } from './pages';

export const userCount = 200;

/** Far more of the roles that see much than a company has. Employees fill the places that these leave. */
const wanted: [BuiltInRole, number][] = [
  ['administrator', 1],
  ['hr', 5],
  ['finance', 5],
  ['departmentHead', 30],
  ['employee', userCount],
];

const pauseMilliseconds = { least: 5000, spread: 10_000 };

/** The minimal standard generator: each run makes the same choices. */
function seededPicker(seed: number): User['pick'] {
  let state = seed * 7919;
  return (count) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  };
}

async function signIn(origin: string, db: Db, mobile: string): Promise<string> {
  const { codeKey } = await loadInstallation(db);
  const code = await db.transaction((transaction) => issueCodeByCommand({ db: transaction, codeKey }, mobile));
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`${origin}${apiPrefix}/login`, {
    method: 'POST',
    headers,
    body: JSON.stringify({ mobile, code }),
  });
  return ((await response.json()) as Envelope<{ token: string }>).data.token;
}

export async function signInUsers(origin: string, db: Db, tally: Tally): Promise<User[]> {
  const users: User[] = [];
  for (const [role, count] of wanted) {
    const { rows } = await db.execute<{ mobile: string }>(sql`
      select mobile from people join role_holders on person_id = people.id join roles on roles.id = role_id
      where built_in = ${role} and active and mobile is not null
      order by md5(mobile) limit ${Math.min(count, userCount - users.length)}`);
    for (const { mobile } of rows) {
      const client = new Client(origin, await signIn(origin, db, mobile), tally);
      const me = (await client.call('GET /me')) as Me;
      users.push({ me, client, pick: seededPicker(me.id) });
    }
  }
  return users;
}

/** Goes from page to page until `signal` aborts, and reloads what the event stream says has changed. */
export async function work(user: User, tally: Tally, signal: AbortSignal): Promise<void> {
  const choices = pages
    .filter(({ needs }) => !needs || user.me.grants[needs])
    .flatMap((page) => Array<Page>(page.weight).fill(page));
  const attempt = (step: Promise<unknown> | undefined): Promise<unknown> | undefined =>
    step?.catch((error) => tally.errors.push(String(error)));
  const pause = (milliseconds: number): Promise<void> =>
    setTimeout(milliseconds, undefined, { signal }).catch(() => undefined);
  let page: Page | undefined;
  const changed = new Set<Topic>();

  async function reloadOnChange(topic: Topic): Promise<void> {
    const isFirst = changed.size === 0;
    changed.add(topic);
    if (!isFirst) return;
    await pause(80);
    const stale = [page, ...shell].filter((part) => part?.topics.some((shown) => changed.has(shown)));
    changed.clear();
    for (const part of stale) void attempt(part?.load(user));
  }

  const listening = user.client.listen(signal, reloadOnChange);
  await pause(user.pick(pauseMilliseconds.spread));
  while (!signal.aborted) {
    page = choices[user.pick(choices.length)];
    await attempt(page?.load(user));
    await attempt(page?.act?.(user));
    await pause(pauseMilliseconds.least + user.pick(pauseMilliseconds.spread));
  }
  await listening;
}
