import { button, choose, dialog, expect, field, rows, test } from '../../support/e2e';
import { addFair } from '../../support/e2e/requests';

test('a head delegates for a range of days, and ends it', async ({ apiAs, openAs, problems }) => {
  problems.tolerate(/status of 400/);
  const { head, request } = await addFair(apiAs);
  const id = await request('Posters', '100', 'submit', 'handle');
  const { items } = await head('GET /people?status=active&sort=staffNumber&order=desc');
  const delegate = items[0];
  const delegates = async () => (await head(`GET /payments/${id}`)).chain[0].delegates;
  const page = await openAs('departmentHead', '/inbox?pageSize=1');
  await button(page, 'Delegations').click();

  await button(page, 'Delegate approvals').click();
  await choose(field(page, 'Delegate'), delegate.staffNumber);
  for (const type of ['Weeks', 'Payments']) await field(page.getByRole('dialog'), type).uncheck();
  await expect(page.getByText('Choose at least one type.')).toBeVisible();
  await field(page.getByRole('dialog'), 'Payments').check();
  await field(page, 'Until').fill('2020-01-01');
  await page.keyboard.press('Tab');
  await button(page, 'Save').click();
  await expect(field(page, 'Until')).toHaveAccessibleDescription("The end can't come before the start.");
  await field(page, 'Until').fill('2099-01-01');
  await page.keyboard.press('Tab');
  await button(page, 'Save').click();
  await expect(rows(page, '2099-01-01')).toContainText(/Payments\d.*In effect/);
  expect(await delegates()).toMatchObject([{ id: delegate.id }]);

  await button(rows(page, '2099-01-01'), 'End').click();
  await button(dialog(page, `End the delegation to ${delegate.name}?`), 'End').click();
  await expect(rows(page, '2099-01-01')).toHaveCount(0);
  expect(await delegates()).toEqual([]);
});
