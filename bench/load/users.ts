import { setTimeout } from 'node:timers/promises';
import { sql } from 'drizzle-orm';
import type { Me } from '../../contract/auth';
import type { Envelope } from '../../contract/errors';
import type { BuiltInRole } from '../../contract/permissions';
import { apiPrefix } from '../../contract/route';
import { issueCodeByCommand } from '../../server/features/auth';
import type { Db } from '../../server/platform/database/open';
import { loadInstallation } from '../../server/platform/installation';
import type { User } from './actions';
import { Browser } from './browser';
import { Client, type Tally } from './client';
import { type Page, pages, readsOf, shell } from './pages';

/** The most of all users that each role makes up. The company has one each of the first three. */
const shares: [BuiltInRole, number][] = [
  ['administrator', 1],
  ['hr', 1],
  ['finance', 1],
  ['departmentHead', 0.15],
  ['employee', 1],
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

export async function signInUsers(origin: string, db: Db, tally: Tally, userCount: number): Promise<User[]> {
  const users: User[] = [];
  for (const [role, share] of shares) {
    const { rows } = await db.execute<{ mobile: string }>(sql`
      select mobile from people join role_holders on person_id = people.id join roles on roles.id = role_id
      where built_in = ${role} and active and mobile is not null
      order by md5(mobile) limit ${Math.min(Math.ceil(share * userCount), userCount - users.length)}`);
    for (const { mobile } of rows) {
      const client = new Client(origin, await signIn(origin, db, mobile), tally);
      const me = (await client.call('GET /me')) as Me;
      const browser = new Browser(client, (error) => void tally.errors.push(String(error)));
      users.push({ me, browser, pick: seededPicker(me.id) });
    }
  }
  return users;
}

/** Goes from page to page until `signal` aborts. */
export async function work(user: User, tally: Tally, signal: AbortSignal): Promise<void> {
  const { me, browser, pick } = user;
  const choices = pages
    .filter(({ needs }) => !needs || me.grants[needs])
    .flatMap((page) => Array<Page>(page.weight).fill(page));
  const pause = (milliseconds: number): Promise<void> =>
    setTimeout(milliseconds, undefined, { signal }).catch(() => undefined);

  // People arrive over half a minute, each with an empty cache.
  await pause(pick(30_000));
  const listening = browser.client.listen(signal, (topic) => browser.hear(topic, 'event'));
  const closeShell = await browser.show(shell);
  while (!signal.aborted) {
    const page = choices[pick(choices.length)] as Page;
    const leave = await browser.show(readsOf(page, me));
    await page.act?.(user).catch((error) => tally.errors.push(String(error)));
    await pause(pauseMilliseconds.least + pick(pauseMilliseconds.spread));
    leave();
  }
  closeShell();
  await listening;
  browser.close();
}
