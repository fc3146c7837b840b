import type { Page } from '@playwright/test';
import {
  button,
  change,
  chooseFromAccountMenu,
  dialog,
  expect,
  field,
  heading,
  menu,
  rows,
  test,
} from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';
import { goTo, press } from '../../support/e2e/keyboard';

const tabs = (page: Page) => page.getByRole('tablist', { name: 'Open pages' }).getByRole('tab');
const question = (page: Page) => dialog(page, 'Discard your changes?');
const scrollY = (page: Page) => page.evaluate(() => window.scrollY);
const back = (page: Page) => page.evaluate(() => history.back());
const people = '/people?sort=staffNumber&order=asc';

async function chooseFromTabsMenu(page: Page, name: string) {
  await button(page, 'Page tabs').click();
  await page.getByRole('menuitem', { name }).click();
}

test('tabs keep filters, scroll position and a half-filled form, outlast a reload, and ask before they close', async ({
  openAs,
  apiAs,
}) => {
  const admin = await apiAs('administrator');
  const { name } = await admin('GET /people/15');
  const page = await openAs('administrator', people);
  await page.setViewportSize({ width: 1440, height: 500 });
  await page.getByRole('link', { name }).scrollIntoViewIfNeeded();
  const position = await scrollY(page);
  expect(position).toBeGreaterThan(0);
  await page.getByRole('link', { name }).click();
  await expect(page).toHaveTitle(new RegExp(`^${name}`));
  await goTo(page, 'Payments');
  await button(page, 'New request').click();
  await field(page, 'Purpose').fill('Half typed');

  // Hidden pages are neither in the document nor loaded again.
  const loads: string[] = [];
  page.on('request', (request) => loads.push(new URL(request.url()).pathname));
  await change(admin, '/people/15', { title: 'Changed meanwhile' });
  await expect.poll(() => loads).toContain('/api/v1/inbox');
  expect(loads).not.toContain('/api/v1/people');
  await expect(page.locator('main h1')).toHaveCount(1);

  await menu(page).getByRole('link', { name: 'People' }).click();
  await expect(page).toHaveURL(people);
  await expect(menu(page).locator('[aria-current="page"]')).toHaveText('People');
  await expect(page.getByText('Changed meanwhile')).toBeVisible();
  expect(await scrollY(page)).toBe(position);
  await expect(tabs(page)).toHaveText(['People', name, 'Payments', /^New/]);
  expect(await seriousFaults(page)).toEqual([]);

  const unloads: string[] = [];
  page.on('dialog', (asked) => void asked.dismiss().then(() => unloads.push(asked.type())));
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await expect.poll(() => unloads).toEqual(['beforeunload']);
  await chooseFromTabsMenu(page, 'Close other tabs');
  await button(question(page), 'Keep editing').click();
  await expect(question(page)).toBeHidden();

  await tabs(page).first().press('End');
  await page.keyboard.press('Enter');
  await expect(field(page, 'Purpose')).toHaveValue('Half typed');
  await page.keyboard.press('Delete');
  await button(question(page), 'Discard').click();
  await expect(heading(page, 'People')).toBeVisible();

  await page.reload();
  await expect(tabs(page)).toHaveText(['People', name, 'Payments']);
  await expect.poll(() => scrollY(page)).toBe(position);
  await page.emulateMedia({ media: 'print' });
  await expect(tabs(page)).toHaveCount(0);
  await page.emulateMedia({ media: 'screen' });
  await chooseFromTabsMenu(page, 'Close all tabs');
  await expect(tabs(page)).toHaveText(['Home']);

  await press(button(page, 'Fold the menu'), { key: 'Shift+Tab', limit: 20 });
  await press(button(page, 'Unfold the menu'));
  await press(page.getByRole('menuitem', { name: 'Administration' }).locator('[tabindex="0"]'), { key: 'Shift+Tab' });
  await expect(page.getByRole('menuitem', { name: 'Administration' })).toHaveAttribute('aria-expanded', 'false');
  await chooseFromTabsMenu(page, 'Hide page tabs');
  await expect(tabs(page)).toHaveCount(0);
  await chooseFromAccountMenu(page, 'Show page tabs');
  await expect(tabs(page)).toHaveText(['Home']);
});

test('on a phone, Back closes a dialog or asks first, even on the first page, and returns to a list’s row', async ({
  openAs,
  apiAs,
}) => {
  const { name } = await (await apiAs('hr'))('GET /people/15');
  const page = await openAs('hr', people);
  await page.setViewportSize({ width: 390, height: 600 });
  await press(button(page, 'Menu'), { key: 'Shift+Tab' });
  await expect(dialog(page, 'Menu')).toBeVisible();
  await back(page);
  await expect(dialog(page, 'Menu')).toBeHidden();
  await expect(page).toHaveURL(people);
  await expect(tabs(page)).toHaveCount(0);

  const link = page.getByRole('link', { name });
  await link.scrollIntoViewIfNeeded();
  const position = await scrollY(page);
  expect(position).toBeGreaterThan(0);
  await link.click();
  await expect(heading(page, name)).toBeVisible();
  await button(page, 'Edit').click();
  const title = field(dialog(page, /^Edit /), 'Title');
  await title.fill('Half typed');
  await back(page);
  await expect(question(page)).toBeVisible();
  await back(page);
  await expect(question(page)).toBeHidden();
  await expect(title).toHaveValue('Half typed');
  await back(page);
  await button(question(page), 'Discard').click();
  await expect(title).toBeHidden();
  await expect(page).toHaveURL('/people/15');

  await back(page);
  await expect(link).toBeFocused();
  expect(await scrollY(page)).toBe(position);
  await back(page);
  await expect(page).toHaveURL('about:blank');
});

test('the breadcrumb, the arrow and the menu lead where they say, and signing out asks first and leaves nothing', async ({
  openAs,
  apiAs,
}) => {
  const { name } = await (await apiAs('hr'))('GET /people/15');
  const page = await openAs('hr', '/hours?personId=15');
  await expect(tabs(page)).toHaveText([new RegExp(name)]);
  await menu(page).getByRole('link', { name: 'Hours' }).click();
  await expect(tabs(page)).toHaveText(['Hours']);

  await page.goto(people);
  await page.getByRole('link', { name }).click();
  await expect(page).toHaveTitle(new RegExp(`^${name}`));
  await page.locator('.ant-breadcrumb').getByRole('link', { name: 'People' }).click();
  await expect(page).toHaveURL(people);
  await tabs(page).filter({ hasText: 'Hours' }).click();
  await tabs(page).filter({ hasText: name }).click();
  await button(page, 'Back').click();
  await expect(page).toHaveURL(people);

  await button(page, 'Add person').click();
  await field(dialog(page, 'Add person'), 'Name').fill('Half typed');
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('combobox', { expanded: true })).toBeFocused();
  await page.keyboard.type('Departments');
  await page.keyboard.press('Enter');
  await expect(heading(page, 'Departments')).toBeVisible();
  await chooseFromAccountMenu(page, 'Sign out');
  await button(question(page), 'Discard').click();
  await expect(page).toHaveURL('/user/login');
  expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain(name);
});

test('rows that a person may no longer see are gone from hidden tabs, even if no new ones can be loaded', async ({
  openAs,
  apiAs,
  problems,
}) => {
  problems.tolerate(/Failed to load resource.*\/payments/, /status of 403/);
  const admin = await apiAs('administrator');
  const page = await openAs('finance', '/payments?view=all');
  await expect(rows(page)).toHaveCount(20);
  await menu(page).getByRole('link', { name: 'Home' }).click();
  await expect(page.getByText('Requests to pay', { exact: true }).first()).toBeVisible();

  const { items: roles } = await admin('GET /roles');
  await change(admin, '/people/3', { roleIds: [roles.find(({ builtIn }) => builtIn === 'employee').id] });
  await expect(page.getByText('Requests to pay', { exact: true })).toHaveCount(0);
  await page.route('**/api/v1/payments?*view=all*', (route) => route.abort());
  await tabs(page).filter({ hasText: 'Payments' }).click();

  await expect(button(page, 'Try again')).toBeVisible();
  await expect(rows(page)).toHaveCount(0);
});
