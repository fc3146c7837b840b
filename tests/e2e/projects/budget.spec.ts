import type { Page, Route } from '@playwright/test';
import type { BudgetLine } from '../../../contract/budgets';
import {
  button,
  choose,
  chooseFromAccountMenu,
  dialog,
  expect,
  field,
  heading,
  holdRequests,
  rows,
  test,
} from '../../support/e2e';
import type { Api } from '../../support/e2e/api';

const line = (title: string, fields: object = {}) => ({ title, category: 'travel', amount: '100', ...fields });

/** The demo employee owns it. */
async function addProject(apiAs: (role: 'administrator' | 'employee') => Promise<Api>, lines: object[]) {
  const admin = await apiAs('administrator');
  const owner = await (await apiAs('employee'))('GET /me');
  const { id, budget } = await admin('POST /projects', { name: 'Fair', code: 'custom_fair', ownerId: owner.id, lines });
  const path = `/projects/${id}` as const;
  const saved = async (): Promise<BudgetLine[]> => (await admin(`GET ${path}`)).budget.lines;
  return { admin, path, saved, firstLine: `/budget-lines/${budget.lines[0].id}` as const };
}

const lineRows = (page: Page) => rows(page).and(page.locator('[data-row-key^=saved-], [data-row-key^=new-]'));

/** Starts an input-method composition, and presses the Enter that would confirm it. */
async function enterWhileComposing(page: Page, text: string) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await devTools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await devTools.send('Input.insertText', { text });
}

test('row by row, a line is added, copied, cancelled and deleted; a locked one is read-only', async ({
  apiAs,
  openAs,
}) => {
  const { path, saved } = await addProject(apiAs, [line('Taxi'), line('Stand', { locked: true })]);
  const page = await openAs('employee', path);
  const [first, last] = [lineRows(page).first(), lineRows(page).last()];
  await expect(rows(page, 'Stand').getByRole('button')).toHaveAccessibleName('Copy to end');

  await button(page, 'Add at top').click();
  await enterWhileComposing(page, '酒店');
  await expect(page.getByText('Enter an amount.')).toBeHidden();
  await choose(field(page, 'Category of 酒店'), 'Services');
  await field(page, 'Due on of 酒店').fill('2026/3/5');
  await field(page, 'Tags of 酒店').focus();
  await enterWhileComposing(page, '上');
  await page.keyboard.insertText('海');
  await field(page, 'Amount of 酒店').fill('1.005');
  await button(first, 'Save').click();
  await expect(field(page, 'Amount of 酒店')).toHaveAccessibleDescription('Use at most 2 decimals.');
  await field(page, 'Amount of 酒店').fill('１２３４．５');
  await page.keyboard.press('Enter');
  await expect(button(first, 'Edit')).toBeFocused();

  await button(first, 'Copy to end').click();
  await button(last, 'Save').click();
  await button(rows(page, 'Taxi'), 'Edit').click();
  await field(page, 'Amount of Taxi').fill('1');
  await button(lineRows(page).nth(1), 'Cancel').click();
  await expect(page.getByText('4 lines, total ¥2,669.00')).toBeVisible();
  await button(rows(page, 'Taxi'), 'Delete').click();
  await button(dialog(page, 'Delete “Taxi”?'), 'Delete').click();

  await expect(page.getByText('3 lines, total ¥2,569.00')).toBeVisible();
  const hotel = { title: '酒店', category: 'services', amount: '1234.50', dueOn: '2026-03-05', tags: ['上海'] };
  expect(await saved()).toMatchObject([hotel, { title: 'Stand' }, hotel]);
});

test('live, a change shows saving, saved or failed, and a lost reply makes no twin', async ({
  apiAs,
  openAs,
  problems,
  stack,
}) => {
  problems.tolerate(/ERR_FAILED/);
  const { path, saved } = await addProject(apiAs, [line('Taxi')]);
  const page = await openAs('finance', path);
  const [taxi, added] = [lineRows(page).first(), lineRows(page).last()];
  await field(page, 'Save as I type').check();

  const held = await holdRequests(page, /\/budget-lines\/\d+$/);
  await field(page, 'Amount of Taxi').fill('2');
  await held.arrived;
  await expect(taxi.getByRole('status')).toHaveText('Saving…');
  await page.keyboard.type('5');
  held.release();
  await expect(taxi.getByRole('status')).toHaveText('Saved');
  await button(taxi, 'Lock').click();
  await expect(button(taxi, 'Unlock')).toBeVisible();

  async function loseReply(route: Route) {
    const headers = {
      'idempotency-key': String(route.request().headers()['idempotency-key']),
      'content-type': 'application/json',
      authorization: `Bearer ${(await page.context().cookies())[0]?.value}`,
    };
    await fetch(`${stack.serverOrigin}/api/v1${path}/budget-lines`, {
      method: 'POST',
      headers,
      body: route.request().postData(),
    });
    await route.abort();
  }
  await page.route(/\/budget-lines$/, loseReply, { times: 1 });
  await button(page, 'Add at end').click();
  await page.keyboard.type('Lunch');
  await field(page, 'Amount of Lunch').fill('8');
  await expect(added.getByRole('status')).toHaveText('Failed');
  await expect.poll(saved).toHaveLength(2);
  await button(page, 'Retry').click();

  await expect(lineRows(page).getByRole('status')).toHaveText(['Saved', 'Saved']);
  expect(await saved()).toMatchObject([{ amount: '25.00', locked: true }, { title: 'Lunch' }]);
});

test('a stale write shows both sides, and keeps both changes', async ({ apiAs, openAs, problems }) => {
  problems.tolerate(/status of 409/);
  const { admin, path, saved, firstLine } = await addProject(apiAs, [line('Taxi')]);
  const page = await openAs('employee', path);
  await button(rows(page, 'Taxi'), 'Edit').click();
  await field(page, 'Amount of Taxi').fill('5');

  await admin(`PATCH ${firstLine}`, { version: 1, amount: '7', tags: ['theirs'] });
  await admin(`POST ${path}/budget-lines`, line('Hotel', { at: 'top' }));
  await expect(rows(page, 'Hotel')).toBeVisible();
  await page.keyboard.press('Enter');

  await expect(page.getByRole('alert').getByRole('row')).toHaveText([
    /Saved nowYours/,
    'Amount7.005.00',
    'Tagstheirs-',
  ]);
  await button(page, 'Save my changes').click();
  await expect(rows(page, 'Taxi')).toContainText('5.00');
  expect((await saved())[1]).toMatchObject({ amount: '5.00', tags: ['theirs'] });
});

test('without page tabs, a link, Back and a reload ask first, but only while something is unsaved', async ({
  apiAs,
  openAs,
}) => {
  const { path } = await addProject(apiAs, [line('Taxi')]);
  const page = await openAs('employee', '/projects?q=custom_fair');
  await chooseFromAccountMenu(page, 'Hide page tabs');
  const question = dialog(page, 'Discard your changes?');
  const unloads: string[] = [];
  page.on('dialog', (asked) => void asked.dismiss().then(() => unloads.push(asked.type())));
  await page.getByRole('link', { name: 'Fair', exact: true }).click();
  await button(rows(page, 'Taxi'), 'Edit').click();
  await page.reload();
  await button(rows(page, 'Taxi'), 'Edit').click();
  await field(page, 'Amount of Taxi').fill('5');

  await page.evaluate(() => void setTimeout(() => location.reload()));
  await expect.poll(() => unloads).toEqual(['beforeunload']);
  await page.getByRole('link', { name: 'People' }).click();
  await button(question, 'Keep editing').click();
  await expect(question).toBeHidden();
  await expect(page).toHaveURL(path);
  await expect(field(page, 'Amount of Taxi')).toHaveValue('5.00');

  await page.evaluate(() => history.back());
  await button(question, 'Discard').click();
  await expect(heading(page, 'Projects')).toBeVisible();
  await expect(page).toHaveURL('/projects?q=custom_fair');
});

test("in the project's form, an unfinished line stops the submit, and others' lines are kept", async ({
  apiAs,
  openAs,
  problems,
}) => {
  problems.tolerate(/status of 409/);
  const many = Array.from({ length: 498 }, (_, index) => line(`Line ${index + 1}`));
  const { admin, path, saved } = await addProject(apiAs, many);
  const page = await openAs('employee', `${path}/edit`);
  const save = page.locator('button[type=submit]');
  await field(page, 'Amount of Line 1').fill('1,234.5');
  await page.keyboard.press('Enter');
  await page.getByText('Add at end').click();
  await page.keyboard.type('Lunch');
  await field(page, 'Page 1').click();

  await save.click();
  await expect(page.getByText('Line 499 (Lunch) is unfinished. Check: Amount.')).toBeVisible();
  await expect(field(page, 'Amount of Lunch')).toBeFocused();
  await page.keyboard.type('8');

  await admin(`POST ${path}/budget-lines`, line('Theirs'));
  await expect(page.getByText('The limit of 500 rows is reached.')).toBeVisible();
  await expect(page.getByText(/^Add at/)).toHaveCount(0);
  await save.click();
  await expect(page.getByText('Somebody else saved this record')).toBeVisible();
  await save.click();

  await expect(heading(page, 'Fair')).toBeVisible();
  const lines = await saved();
  expect([lines[0], ...lines.slice(498)]).toMatchObject([
    { amount: '1234.50' },
    { title: 'Lunch' },
    { title: 'Theirs' },
  ]);
});
