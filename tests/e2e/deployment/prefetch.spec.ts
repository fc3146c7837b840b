import type { Page } from '@playwright/test';
import { button, expect, field, heading, holdRequests, menu, mobileOf, rows, test } from '../../support/e2e';

async function fetchedCode(page: Page) {
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  return urls.filter((url) => /\.(js|css)$/.test(url));
}

function expectFetched(page: Page, code: string[]) {
  return expect.poll(() => fetchedCode(page)).toEqual(expect.arrayContaining(code));
}

test('a page’s code comes alongside the session, on pointing at its link, and during the wait for a sign-in code', async ({
  openAs,
  openBrowser,
}) => {
  const page = await openAs('hr', '/people');
  await expect(rows(page)).toHaveCount(20);
  const code = await fetchedCode(page);

  await test.step('alongside the session', async () => {
    const session = await holdRequests(page, '**/api/v1/me');
    await page.reload();
    await expectFetched(page, code);
    session.release();
    await expect(rows(page)).toHaveCount(20);
  });

  await test.step('on pointing at its link', async () => {
    await page.goto('/home');
    await expect(heading(page, /^Hello/)).toBeVisible();
    expect(await fetchedCode(page)).not.toEqual(expect.arrayContaining(code));
    await menu(page).getByText('People').hover();
    await expectFetched(page, code);
  });

  await test.step('during the wait for a sign-in code', async () => {
    const visitor = await openBrowser();
    await visitor.goto('/people');
    await field(visitor, 'Mobile number').fill(mobileOf('hr'));
    expect(await fetchedCode(visitor)).not.toEqual(expect.arrayContaining(code));
    await button(visitor, 'Send code').click();
    await expectFetched(visitor, code);
  });
});

test('code that fails to come early disturbs nothing, and is asked for again', async ({ openAs, problems }) => {
  problems.tolerate(/ERR_FAILED/);
  const page = await openAs('administrator', '/home');
  await expect(heading(page, /^Hello/)).toBeVisible();
  await expect(button(page, /^Account: /)).toBeVisible();
  const loadedAt = await page.evaluate(() => performance.timeOrigin);

  const failed: string[] = [];
  page.on('requestfailed', (request) => failed.push(request.url()));
  await page.route('**/*.js', (route) => route.abort());
  await menu(page).getByRole('link', { name: 'Roles' }).focus();
  // The bundler's loader tries each file twice.
  await expect.poll(() => failed.length / new Set(failed).size).toBe(2);
  await page.unrouteAll();

  await page.keyboard.press('Enter');
  await expect(rows(page)).toHaveCount(5);
  expect(await page.evaluate(() => performance.timeOrigin)).toBe(loadedAt);
});
