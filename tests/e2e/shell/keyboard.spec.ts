import type { Locator } from '@playwright/test';
import { button, dialog, expect, field, heading, menu, mobileOf, rows, test } from '../../support/e2e';
import { picture } from '../../support/e2e/files';
import { goTo, press, tabTo, type } from '../../support/e2e/keyboard';
import { emptyInbox } from '../../support/e2e/requests';
import { arrangeCompany } from '../payments/form';

async function pickAtlas(picker: Locator) {
  await type(picker, 'custom_atlas');
  await expect(picker).toHaveAttribute('aria-activedescendant', /./);
  await picker.page().keyboard.press('Enter');
}

test('by keyboard alone, an employee signs in and hands in a week and a request, and a head approves both', async ({
  apiAs,
  openAs,
  openBrowser,
  stack,
}) => {
  await arrangeCompany(await apiAs('administrator'));
  await emptyInbox(await apiAs('departmentHead'));
  await (await apiAs('employee'))('POST /hours/5/weeks/2021-03-08/submit', { version: 0 });
  const page = await openBrowser();
  await page.goto('/hours?week=2021-03-01');
  await type(field(page, 'Mobile number'), mobileOf('employee'));
  await type(field(page, 'Code'), `${await stack.issueCode(mobileOf('employee'))}\n`);
  await expect(heading(page, 'Hours')).toBeFocused();

  await pickAtlas(field(page, 'Add a project'));
  await expect(field(page, 'Atlas, Mon, Mar 1')).toBeFocused();
  await page.keyboard.type('8\n7:30\n');
  await press(button(page, 'Submit week'), { key: 'Shift+Tab' });
  await expect(page.getByRole('status').filter({ hasText: /^Submitted/ })).toBeFocused();

  await press(menu(page).getByRole('link', { name: 'Payments' }), { key: 'Shift+Tab', limit: 20 });
  await press(button(page, 'New request'));
  await type(field(page, 'Purpose'), 'Rack servers');
  await pickAtlas(field(page, 'Project'));
  await type(field(page, 'Budget line'), 'Serv');
  await expect(page.getByTitle('Servers', { exact: true })).toBeVisible();
  await page.keyboard.press('Enter');
  await type(field(page, 'Amount'), '100');
  await type(field(page, 'Payee'), 'Northwind');
  await type(field(page, 'Account'), '6222 0001');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(button(page, /^Choose files/))]);
  await chooser.setFiles(picture('rack.png'));
  await press(button(page, 'Submit'));
  await expect(heading(page, /^Payment request #/)).toBeFocused();

  const path = new URL(page.url()).pathname as `/${string}`;
  const finance = await apiAs('finance');
  await finance(`POST ${path}/handle`, { version: (await finance(`GET ${path}`)).version });
  const head = await openAs('departmentHead', path);
  await press(button(head, 'Approve'));
  await expect(field(head, 'Comment (optional)')).toBeFocused();
  await press(button(head.getByRole('dialog'), 'Approve'));
  await expect(heading(head, /^Payment request #/)).toBeFocused();
  expect(await finance(`GET ${path}`)).toMatchObject({ status: 'approved', receipts: [{ name: 'rack.png' }] });

  await goTo(head, 'Inbox');
  await expect(heading(head, 'Inbox')).toBeFocused();
  const week = rows(head, 'Week 9, 2021');
  await expect(week).toContainText('15.5 h');
  await press(button(week, 'Approve'), { limit: 20 });
  await expect(field(head, 'Comment (optional)')).toBeFocused();
  await press(button(dialog(head, 'Approve this request?'), 'Approve'));
  await expect(week).toHaveCount(0);
  await tabTo(button(rows(head).first(), 'Approve'), { key: 'Shift+Tab', limit: 3 });
});
