import type { Locator, Page } from '@playwright/test';

type Scope = Page | Locator;

export function button(scope: Scope, name: string | RegExp) {
  return scope.getByRole('button', { name, exact: true });
}

export function field(scope: Scope, label: string) {
  return scope.getByLabel(label, { exact: true });
}

export function heading(page: Page, name: string | RegExp) {
  return page.getByRole('heading', { name, exact: true, level: 1 });
}

export function dialog(page: Page, name: string | RegExp) {
  return page.getByRole('dialog', { name, exact: true });
}

/** The value beside a label of a ProDescriptions. */
export function fact(scope: Scope, label: string) {
  return scope.locator(
    `.ant-descriptions-item-label:has(:text-is("${label}")) + *, .ant-descriptions-item-label:text-is("${label}") + *`,
  );
}

/** The side menu's pages, without the groups that hold them. */
export function menu(page: Page) {
  return page.getByRole('complementary').getByRole('menuitem').and(page.locator(':not([aria-expanded])'));
}

/** The rows of a table's body; with `text`, those that show it. */
export function rows(scope: Scope, text?: string | RegExp) {
  // antd's rows for measuring, for an empty table and for expanded content have no key.
  return scope.getByRole('row').and(scope.locator('[data-row-key]')).filter({ hasText: text });
}

/** The rows of a list on a phone. */
export function cards(scope: Scope, text?: string | RegExp) {
  return scope.getByRole('listitem').and(scope.locator('[data-row-key]')).filter({ hasText: text });
}

/** Picks an option of a select, or a node of a tree select. */
export async function choose(select: Locator, option: string) {
  await select.click();
  if (await select.isEditable()) await select.fill(option);
  // Only the option's title tells it from the copy that antd keeps for screen readers. Dropdowns come last in the page.
  await select.page().getByTitle(option).filter({ visible: true }).last().click();
}

export async function enterCode(scope: Scope, mobile: string, code: string) {
  await field(scope, 'Mobile number').fill(mobile);
  await field(scope, 'Code').fill(code);
  await button(scope, 'Sign in').click();
}

export async function chooseFromAccountMenu(page: Page, name: string) {
  await button(page, /^Account: /).click();
  await page.getByRole('menuitem', { name }).click();
}

/** Keeps the page's requests to `url` from the server until `release`. */
export async function holdRequests(page: Page, url: string | RegExp) {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  let arrive = () => {};
  const arrived = new Promise<void>((resolve) => {
    arrive = resolve;
  });
  await page.route(url, async (route) => {
    arrive();
    await released;
    await route.continue();
  });
  return { arrived, release };
}
