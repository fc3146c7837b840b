import { formatMoney } from '../../../src/components/columns/formatMoney';
import { button, choose, expect, field, rows, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';
import { addFair } from '../../support/e2e/requests';

test('finance pays in bulk across pages, with a bank reference for each', async ({ apiAs, openAs }) => {
  const { finance, request } = await addFair(apiAs);
  const posters = await request('Posters', '100', 'submit', 'handle', 'approve');
  const lights = await request('Lights', '50', 'submit', 'handle', 'approve');
  const page = await openAs('finance', '/payments?pageSize=1&q=expo');
  await page.getByRole('tab', { name: 'To pay or correct' }).click();
  await choose(field(page, 'Status'), 'Approved');
  await expect(page).toHaveURL(/status=approved/);

  await field(page, `Select #${lights}`).check();
  await button(page, 'Next Page').click();
  await field(page, `Select #${posters}`).check();
  await button(page, 'Mark 2 paid').click();
  await field(page, `Bank reference for #${lights}`).fill('BK-1');
  await page.keyboard.press('Enter');
  await expect(field(page, `Bank reference for #${posters}`)).toHaveAccessibleDescription('Enter the bank reference.');
  await field(page, `Bank reference for #${posters}`).fill('BK-2');
  await page.keyboard.press('Enter');

  await expect(page.getByText('All done.')).toBeVisible();
  expect(await finance(`GET /payments/${lights}`)).toMatchObject({ status: 'paid', bankReference: 'BK-1' });
  expect(await finance(`GET /payments/${posters}`)).toMatchObject({ status: 'paid', bankReference: 'BK-2' });
});

test('the grouped view merges each project and closes it with a subtotal, after sorting and paging', async ({
  apiAs,
  openAs,
}) => {
  const { finance, request } = await addFair(apiAs);
  for (const amount of ['30', '10', '20']) await request(`Part ${amount}`, amount, 'submit');
  const { totalAmount } = await finance('GET /payments');
  const page = await openAs('finance', '/payments?pageSize=2');
  const fair = page.getByRole('cell', { name: 'Fair', exact: true });

  await page.getByText('Group by project').click();
  await page.getByRole('columnheader', { name: 'Amount' }).click();
  await expect(rows(page)).toHaveText([/Part 10/, /Part 20/, 'Subtotal of Fair, 3 requests (2 on this page)¥60.00']);
  await expect(fair).toHaveAttribute('rowspan', '2');
  await expect(page.getByRole('cell', { name: /^Subtotal/ })).toHaveAttribute('colspan', '5');
  await expect(page.getByRole('columnheader', { name: 'Pay to' })).toHaveAttribute('colspan', '2');
  await expect(page.getByText(`Total ${formatMoney(totalAmount, 'CNY')}`)).toBeVisible();
  expect(await seriousFaults(page)).toEqual([]);

  await button(page, 'Next Page').click();
  await expect(rows(page)).toHaveText([/^Fair.*Part 30/, /^Subtotal of Fair/, /#\d+/, /^Subtotal of/]);
  await expect(fair).not.toHaveAttribute('rowspan');

  await page.goto('/payments?status=review&requesterId=5');
  await expect(page.getByRole('img', { name: 'A receipt is also on another request' })).toHaveCount(1);
});
