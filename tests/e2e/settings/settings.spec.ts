import { button, choose, expect, field, rows, test } from '../../support/e2e';

test('new settings reach everybody at once, and times show in the company’s zone', async ({ openAs, stack }) => {
  const employee = await openAs('employee', '/user/sessions');
  await stack.database.pool.query("update sessions set created_at = '2026-01-15T02:30:00Z'");
  const page = await openAs('administrator', '/admin/settings');

  await field(page, 'Company name').clear();
  await button(page, 'Save').click();
  await expect(field(page, 'Company name')).toHaveAccessibleDescription('Enter the company’s name.');
  await field(page, 'Company name').fill('Northwind');
  await choose(field(page, 'Time zone'), 'America/Los_Angeles');
  await choose(field(page, 'Currency'), 'USD');
  await button(page, 'Save').click();
  await expect(page.getByText('The settings have been saved.')).toBeVisible();
  await expect(employee.getByRole('heading', { name: 'Northwind' })).toBeVisible();
  await expect(rows(employee)).toContainText('2026-01-14 18:30');

  await field(page, 'Time zone').fill('ho chi minh');
  await page.getByTitle('Asia/Ho_Chi_Minh').click();
  await button(page, 'Save').click();
  await expect(rows(employee)).toContainText('2026-01-15 09:30');
});
