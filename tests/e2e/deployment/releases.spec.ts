import type { Page } from '@playwright/test';
import { button, enterCode, expect, heading, menu, mobileOf, rows, test } from '../../support/e2e';
import { siteAt } from '../../support/e2e/processes';

/** From now on, the scripts that `isGone` picks are asked for under a name that nginx doesn't have. */
function loseScripts(page: Page, isGone: (url: string) => boolean) {
  return page.route('**/*.js', (route) => {
    const url = route.request().url();
    return route.continue({ url: isGone(url) ? `${url}.gone.js` : url });
  });
}

test('a tab left open across a release recovers from a missing chunk', async ({ openAs, problems }) => {
  problems.tolerate(/status of 404/, /load chunk/i, /Refused to execute script/);
  const page = await openAs('administrator', '/home');
  await expect(heading(page, /^Hello/)).toBeVisible();
  let isOldTab = true;
  page.on('request', (request) => {
    if (request.isNavigationRequest()) isOldTab = false;
  });
  await loseScripts(page, () => isOldTab);

  await menu(page).getByText('Roles').click();
  await expect(rows(page)).toHaveCount(5);
  expect(isOldTab).toBe(false);
});

test('a chunk that a reload does not bring back ends in a notice, not a loop', async ({ openAs, problems }) => {
  problems.tolerate(/status of 404/, /load chunk/i, /Refused to execute script/);
  const page = await openAs('administrator', '/home');
  await expect(heading(page, /^Hello/)).toBeVisible();
  const loaded = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  await page.clock.setFixedTime(Date.now());
  await loseScripts(page, (url) => !loaded.includes(url));

  const reloaded = page.waitForEvent('load');
  await menu(page).getByText('Roles').click();
  await reloaded;
  await expect(page.getByText('This page couldn’t be shown')).toBeVisible();
  await page.unrouteAll();
  await button(page, 'Reload').click();
  await expect(rows(page)).toHaveCount(5);
});

test('the app also works from backdesk serve alone, and a deep link survives a reload', async ({ page, stack }) => {
  await page.goto(`${siteAt(new URL(stack.serverOrigin).port)}/people?q=13800000005`);
  await enterCode(page, mobileOf('hr'), await stack.issueCode(mobileOf('hr')));
  await expect(rows(page)).toHaveText([/00005/]);
  await page.reload();
  await expect(rows(page)).toHaveText([/00005/]);
});
