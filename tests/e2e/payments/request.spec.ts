import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { button, dialog, expect, fact, field, heading, rows, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';
import { picture } from '../../support/e2e/files';
import { arrangeCompany, fillRequest } from './form';

async function confirm(page: Page, action: string) {
  await button(page.getByRole('dialog'), action).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('four people take a request to paid, and each sees it arrive without a reload', async ({ openAs, apiAs }) => {
  const admin = await apiAs('administrator');
  await arrangeCompany(admin);
  const names = [(await admin('GET /people/2')).name, (await admin('GET /people/1')).name];
  const waiting = '/inbox?type=payments&pageSize=100';
  const [employee, finance, head, director] = await Promise.all([
    openAs('employee', '/payments/new'),
    openAs('finance', waiting),
    openAs('departmentHead', waiting),
    openAs('administrator', waiting),
  ]);
  const request = (page: Page) => rows(page, 'Rack servers');
  for (const page of [finance, head, director]) await expect(heading(page, 'Inbox')).toBeVisible();

  await fillRequest(employee, '５００００');
  await expect(employee.getByRole('list', { name: 'Approval chain' }).getByRole('listitem')).toContainText(names);
  await button(employee, 'Submit').click();
  await expect(heading(employee, /^Payment request #/)).toBeVisible();
  await expect(button(employee, 'Edit')).toHaveCount(0);

  await button(request(finance), 'Accept').click();
  await confirm(finance, 'Accept');

  await request(head).getByRole('link').click();
  await head.setViewportSize({ width: 390, height: 700 });
  await expect(button(head, 'Approve')).toBeInViewport({ ratio: 1 });
  expect(await head.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expect(request(director)).toHaveCount(0);
  await button(head, 'Approve').click();
  await expect(head.getByRole('dialog')).toContainText(/Rack servers.*50,000\.00/);
  await field(head, 'Comment (optional)').fill('Needed for the launch');
  await confirm(head, 'Approve');
  await expect(employee.getByText('Needed for the launch')).toBeVisible();

  await button(request(director), 'Approve').click();
  await confirm(director, 'Approve');

  await finance.goto('/payments?view=toDo');
  await button(request(finance), 'Mark paid').click();
  await field(finance, 'Bank reference').fill('TX-0042');
  await confirm(finance, 'Mark paid');
  await expect(employee.getByText('Paid', { exact: true })).toBeVisible();
  await expect(fact(employee, 'Bank reference')).toHaveText('TX-0042');
  expect(await seriousFaults(employee)).toEqual([]);

  await employee.emulateMedia({ media: 'print' });
  await expect(employee.getByRole('button')).toHaveCount(0);
  await expect(employee.getByRole('menuitem')).toHaveCount(0);
  await expect(employee.getByText('Needed for the launch')).toBeVisible();
});

test('a submit beyond the budget is refused, and the next try uses the same draft', async ({
  openAs,
  apiAs,
  problems,
}) => {
  problems.tolerate(/status of 409/);
  await arrangeCompany(await apiAs('administrator'));
  const page = await openAs('employee', '/payments/new');
  await button(page, 'Submit').click();
  await expect(field(page, 'Purpose')).toHaveAccessibleDescription('Say what the payment is for.');

  await fillRequest(page, '60000.01');
  await expect(field(page, 'Budget line')).toHaveAccessibleDescription(/60,000\.00 left/);
  await expect(field(page, 'Amount')).toHaveAccessibleDescription(/more than the budget line has left/);
  expect(await seriousFaults(page)).toEqual([]);
  await button(page, 'Cancel').click();
  await button(dialog(page, 'Discard your changes?'), 'Keep editing').click();
  await button(page, 'Submit').click();
  await expect(page.getByRole('alert')).toContainText(/saved, but not submitted.*60,?000\.00/);

  await field(page, 'Amount').fill('1,234.5');
  await button(page, 'Submit').dblclick();
  await expect(heading(page, /^Payment request #/)).toBeVisible();
  const { items } = await (await apiAs('employee'))('GET /payments?q=Northwind');
  expect(items).toMatchObject([{ status: 'review', amount: '1234.50' }]);
});

test('a reason outlasts a stale save, and finance sees what was corrected, and the receipt from before', async ({
  openAs,
  apiAs,
  problems,
}) => {
  problems.tolerate(/status of 409/);
  const [admin, requester] = await Promise.all([apiAs('administrator'), apiAs('employee')]);
  const { id } = await requester('POST /payments', { ...(await arrangeCompany(admin)), amount: '100.00' });
  const act = async (api: typeof admin, action: string) =>
    api(`POST /payments/${id}/${action}`, { version: (await api(`GET /payments/${id}`)).version, comment: 'Again' });
  const employee = await openAs('employee', `/payments/${id}/edit`);
  const [first, second] = [picture('invoice.png'), { ...picture('another'), name: 'invoice.png' }];
  await employee.locator('input[type=file]').setInputFiles(first);
  await button(employee, 'Submit').click();
  await expect(employee.getByText('In review')).toBeVisible();
  const finance = await openAs('finance', `/payments/${id}`);

  await field(finance, 'Write a comment').fill('<b>Which bank?</b>');
  await button(finance, 'Add comment').click();
  await expect(employee.getByText('<b>Which bank?</b>')).toBeVisible();

  await button(finance, 'Return').click();
  await field(finance, 'Reason').fill('The account is incomplete');
  await act(admin, 'return');
  await act(requester, 'submit');
  await button(finance.getByRole('dialog'), 'Return').click();
  await expect(finance.getByRole('dialog').getByRole('alert')).toContainText('This request changed meanwhile');
  await confirm(finance, 'Return');

  await expect(employee.getByRole('alert')).toContainText('The account is incomplete');
  await button(employee, 'Edit').click();
  await field(employee, 'Account').fill('6222 0001 0002');
  await field(employee, 'Amount').fill('4,234.50');
  await button(employee, 'Remove invoice.png').click();
  await employee.locator('input[type=file]').setInputFiles(second);
  await button(employee, 'Submit').click();
  await expect(employee.getByText('In review')).toBeVisible();
  await expect(fact(finance, 'Account')).toHaveText('6222 0001 0002');

  const changes = finance.getByRole('region', { name: 'Changed since it was returned' });
  await expect(changes.getByRole('row')).toHaveText([
    'FieldRound 2Round 3',
    'Amount¥100.00¥4,234.50',
    'Account6222 00016222 0001 0002',
    'Receiptsinvoice.pngRemovedinvoice.pngNew',
  ]);
  const download = finance.waitForEvent('download');
  await button(changes, 'Download invoice.png').first().click();
  expect(await readFile(await (await download).path())).toEqual(first.buffer);
  expect(await seriousFaults(finance)).toEqual([]);
});
