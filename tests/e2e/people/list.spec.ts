import { button, choose, dialog, expect, field, holdRequests, rows, test } from '../../support/e2e';

test('search, filters, order and page are in the address, and survive a reload', async ({ openAs, apiAs }) => {
  const hr = await apiAs('hr');
  await hr('POST /people', { name: '欧阳晓岚', staffNumber: 'X-417', mobile: '13912345678' });
  const page = await openAs('hr', '/people?pageSize=3');
  const search = page.getByRole('searchbox');

  for (const q of ['晓岚', 'ouyangxiao', 'X-417', '139 1234 5678']) {
    await search.fill('nobody at all');
    await expect(page.getByText('Nothing matches these filters')).toBeVisible();
    await search.fill(q);
    await expect(rows(page)).toHaveText([/欧阳晓岚/]);
  }
  await search.clear();
  await expect(page).toHaveURL('/people?pageSize=3');

  await choose(field(page, 'Department'), '研发中心');
  await choose(field(page, 'Role'), 'Employee');
  await choose(field(page, 'Status'), 'Any status');
  const staffNumbers = page.getByRole('columnheader', { name: 'Staff no.' });
  for (const order of ['ascending', 'descending']) {
    await staffNumbers.click();
    await expect(staffNumbers).toHaveAttribute('aria-sort', order);
  }
  await button(page, 'Page 2').click();
  await expect(page).toHaveURL(/\?pageSize=3&departmentId=2&roleId=\d+&status=all&sort=staffNumber&order=desc&page=2$/);

  const { items } = await hr(`GET /people${new URL(page.url()).search.replace('&status=all', '')}`);
  const expected = items.map(({ staffNumber }) => new RegExp(staffNumber));
  await expect(rows(page)).toHaveText(expected);
  await page.reload();
  await expect(rows(page)).toHaveText(expected);
  await expect(staffNumbers).toHaveAttribute('aria-sort', 'descending');

  const address = page.url();
  await rows(page).first().getByRole('link').click();
  await button(page, 'Back').click();
  await expect(page).toHaveURL(address);
});

test('a slow search never replaces a later one, and a failed load offers another try', async ({ openAs, problems }) => {
  problems.tolerate(/status of 502/);
  const page = await openAs('finance', '/people?pageSize=3');
  const search = page.getByRole('searchbox');
  const slow = await holdRequests(page, /q=00001/);
  await search.fill('00001');
  await slow.arrived;
  await search.fill('00002');
  await expect(rows(page)).toHaveText([/00002/]);
  const lateReply = page.waitForEvent('requestfinished', (request) => request.url().includes('q=00001'));
  slow.release();
  await lateReply;
  await expect(rows(page)).toHaveText([/00002/]);

  await page.route(/q=00003/, (route) => route.fulfill({ status: 502, body: '<h1>Bad Gateway</h1>' }));
  await search.fill('00003');
  await expect(page.getByRole('alert')).toContainText('The server can’t be reached.');
  await expect(page.locator('[aria-busy=true]')).toBeHidden();
  await expect(rows(page)).toBeHidden();

  const retry = await holdRequests(page, /q=00003/);
  await button(page, 'Try again').click();
  await retry.arrived;
  retry.release();
  await expect(rows(page)).toHaveText([/00003/]);
  await expect(page.getByRole('alert')).toBeHidden();
});

test('an address that the server refuses says why, and offers a way out', async ({ openAs, problems }) => {
  problems.tolerate(/status of 400/);
  const page = await openAs('finance', '/people?pageSize=5000');
  await expect(page.getByRole('alert')).toContainText('200');
  await button(page, 'Clear filters').click();
  await expect(rows(page)).toHaveCount(20);
});

test('a selection keeps its rows across pages, and an emptied last page shows the one before', async ({
  openAs,
  apiAs,
}) => {
  const hr = await apiAs('hr');
  for (const letter of 'ABCDE') await hr('POST /people', { name: `Leaver ${letter}` });
  const page = await openAs('hr', '/people?q=Leaver&pageSize=2');

  await field(page, 'Select Leaver A').check();
  await button(page, 'Page 3').click();
  await field(page, 'Select Leaver E').check();
  await expect(page.getByText('2 selected')).toBeVisible();
  await button(page, 'Deactivate').first().click();
  const question = dialog(page, 'Deactivate 2 people?');
  await expect(question).toContainText('Leaver A, Leaver E will be signed out');
  await expect(question).toContainText('No approvals, requests or projects are left behind.');
  await button(question, 'Deactivate').click();

  await expect(rows(page)).toHaveText([/Leaver D/]);
  await expect(page).toHaveURL(/page=2/);
  await expect(page.getByText('2 selected')).toBeHidden();

  await page.getByRole('searchbox').fill('13800000004');
  await expect(rows(page, '00004').getByRole('checkbox')).toBeDisabled();
  await rows(page, '00004').getByRole('cell').first().hover();
  await expect(page.getByRole('tooltip')).toHaveText('You can’t deactivate yourself.');
});

test('a department tree that arrives after it was opened stays open, and unfolds', async ({ openAs }) => {
  const page = await openAs('finance', '/home');
  const tree = await holdRequests(page, '**/departments/tree');
  await page.getByRole('link', { name: 'People' }).click();
  await field(page, 'Department').click();
  tree.release();

  await expect(page.getByRole('treeitem', { name: '数据库小组' })).toBeVisible();
  await expect(field(page, 'Department')).toBeFocused();
});
