import { test as base, button, expect, field, heading, menu, rows } from '../../support/e2e';
import { withDevServer } from '../../support/e2e/dev-server';

const test = base.extend<{ url: string }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  url: [({}, use, testInfo) => withDevServer(testInfo.outputPath('app'), use), { timeout: 300_000 }],
});

test('max dev serves the demo company, without a warning from React or antd', async ({ url, page }) => {
  test.slow();
  async function signInAs(role: string) {
    await button(page, new RegExp(`^${role} 138`)).click();
    await button(page, 'Send code').click();
    await expect(page.getByText(/^The code is \d{6}$/)).toBeVisible();
    await button(page, 'Fill in').click();
    await button(page, 'Sign in').click();
  }

  await page.goto(`${url}/no/such/page`);
  await expect(button(page, /138 0000 000\d$/)).toHaveCount(5, { timeout: 60_000 });
  await signInAs('Administrator');
  await expect(page.getByText('There is nothing at this address')).toBeVisible();

  // Only a development build warns, so every page and its dialog is opened once.
  for (const [name, opens] of [
    ['Roles', 'Create role'],
    ['Audit log', 'Details'],
    ['Settings'],
    ['People', 'Add person'],
  ]) {
    await menu(page).getByText(name).click();
    await expect(heading(page, name)).toBeVisible();
    if (!opens) continue;
    await button(page, opens).first().click();
    await button(page.getByRole('dialog'), 'Close').click();
  }

  await page.getByRole('searchbox').fill('Newcomer');
  await expect(page.getByText('Nothing matches these filters')).toBeVisible();
  // Behind the app's back, so that only an event can tell it.
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"name":"Newcomer"}' };
  await page.evaluate((init) => fetch('/api/v1/people', init).then(({ ok }) => ok), init);
  await expect(rows(page)).toHaveText([/Newcomer/]);

  await menu(page).getByText('Settings').click();
  await field(page, 'Address for a test mail').fill('ada@example.com');
  await button(page, 'Send a test mail').click();
  await expect(page.getByText('has accepted a mail to ada@example.com')).toBeVisible();
  await button(page, /^Notifications/).click();
  await page.getByRole('link', { name: 'The demo’s mail' }).click();
  await expect(page.getByText(/\] Test mail$/)).toBeVisible();

  await page.goto(`${url}/admin/data?source=shop&table=products`);
  await expect(page.getByText('Small teapot', { exact: true })).toBeVisible();

  // An open page could still be loading, and would complain of the lost session.
  await page.goto('about:blank');
  await page.context().clearCookies();
  await page.goto(`${url}/admin/roles`);
  await signInAs('Employee');
  await expect(page.getByText('Your roles don’t allow you to open this page.')).toBeVisible();
});
