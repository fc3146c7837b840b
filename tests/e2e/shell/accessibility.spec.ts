import type { Page } from '@playwright/test';
import { button, expect, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';

/** Every page, with a text that shows once it has loaded, and the button that opens its dialog. */
const pages = [
  { path: '/home', shows: 'What your roles allow' },
  { path: '/people?pageSize=5', shows: 'in all', opens: 'Add person' },
  { path: '/people/5', shows: '00005', opens: 'Deactivate' },
  { path: '/people/import', shows: 'No file yet?' },
  { path: '/departments', shows: 'in all', opens: 'Add department' },
  { path: '/projects?pageSize=5', shows: 'in all' },
  { path: '/projects/1', shows: 'Members' },
  { path: '/projects/1/edit', shows: 'lines, total' },
  { path: '/projects/new', shows: 'No budget lines yet' },
  { path: '/payments?view=all&pageSize=5', shows: 'in all' },
  { path: '/hours', shows: 'Total' },
  { path: '/inbox?pageSize=5', shows: 'in all', opens: 'Return', role: 'departmentHead' as const },
  { path: '/delegations', shows: 'Approver', opens: 'Delegate approvals', role: 'departmentHead' as const },
  { path: '/admin/roles', shows: 'in all', opens: 'Create role' },
  { path: '/admin/audit', shows: 'in all', opens: 'Details' },
  { path: '/admin/settings', shows: 'None in the last week' },
  { path: '/user/sessions', shows: 'This one' },
  { path: '/no/such/page', shows: 'There is nothing at this address' },
];

/** Starts in the theme that is showing, since a change of theme renders the whole page anew. */
async function expectNoFaults(page: Page, themes: ('light' | 'dark')[] = ['light', 'dark']) {
  for (const colorScheme of themes) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
    expect.soft(await seriousFaults(page), `faults in ${colorScheme}`).toEqual([]);
  }
}

async function expectToFitPhone(page: Page) {
  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
}

test('the sign-in page is accessible in light and dark, and fits a phone', async ({ page }) => {
  await page.goto('/user/login');
  await button(page, 'Sign in').click();
  await expect(page.getByText('Enter your mobile number.')).toBeVisible();
  await expectNoFaults(page);
  await expectToFitPhone(page);
});

for (const { path, shows, opens, role } of pages) {
  test(`${path} is accessible in light and dark, and fits a phone`, async ({ openAs }) => {
    const page = await openAs(role ?? 'administrator', path);
    await expect(page.getByText(shows).first()).toBeVisible();
    await expectNoFaults(page);
    if (opens) {
      await button(page, opens).first().click();
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectNoFaults(page, ['dark', 'light']);
    }
    await expectToFitPhone(page);
  });
}

test('the form of a database row is accessible in dark', async ({ openAs, shop }) => {
  await shop.sql('create table notes (id serial primary key, body text)');
  const page = await openAs('administrator', '/admin/data?source=shop&table=notes');
  await button(page, 'New row').click();
  await expect(button(page, 'body: NULL')).toHaveAttribute('aria-pressed', 'true');
  await expectNoFaults(page, ['dark']);
});
