import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { mainThreadTimes } from '../browser';

/** Work that a page puts off for less than this still counts. */
const settling = 600;

/** Resolves with the page's age when 20 rows have been painted. It runs in the page, where Playwright's waiting would cost time. */
const rowsPainted = `new Promise((resolve, reject) => {
  const deadline = performance.now() + 30000;
  (function check() {
    const rows = [...document.querySelectorAll('tr[data-row-key]')].filter((row) => row.checkVisibility());
    if (rows.length === 20) requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    else if (performance.now() > deadline) reject(new Error('The list did not show its 20 rows'));
    else setTimeout(check, 10);
  })();
})`;

async function clickMenu(page: Page, path: string): Promise<void> {
  await page.evaluate(`document.querySelector('aside a[href^="${path}"]').click()`);
}

async function waitForHome(page: Page): Promise<void> {
  await page.locator(':is(.ant-pro-card, .ant-card):visible').first().waitFor();
  await sleep(2 * settling);
}

/** The main thread's time from a click in the menu until the list has settled. */
export async function openList(page: Page): Promise<number> {
  const [time] = await mainThreadTimes(page, 1, async () => {
    await clickMenu(page, '/people');
    await page.evaluate(rowsPainted);
    await sleep(settling);
  });
  return time as number;
}

export async function startAtHome(page: Page): Promise<void> {
  await page.goto('/home');
  await waitForHome(page);
}

export async function goHome(page: Page): Promise<void> {
  await clickMenu(page, '/home');
  await page.waitForURL('/home');
  await page.locator('tr[data-row-key]:visible').first().waitFor({ state: 'hidden' });
  await sleep(settling);
}

/** The time on the clock until the rows show, in a browser that has never seen the site. */
export async function loadList(page: Page): Promise<number> {
  await page.goto('/people', { waitUntil: 'commit' });
  return page.evaluate<number>(rowsPainted);
}

/** Throws unless the list comes back while the API answers nothing. */
export async function returnWithoutApi(page: Page): Promise<void> {
  await goHome(page);
  await page.route('**/api/**', () => undefined);
  await clickMenu(page, '/people');
  await page.evaluate(rowsPainted);
}
