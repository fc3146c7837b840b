import {
  change,
  chooseFromAccountMenu,
  enterCode,
  expect,
  heading,
  menu,
  mobileOf,
  rows,
  test,
} from '../../support/e2e';

const forbidden = 'Your roles don’t allow you to open this page.';
const unknown = 'There is nothing at this address';

test('nothing of an administrator remains, in any tab, for the employee who signs in next', async ({
  openAs,
  stack,
}) => {
  const page = await openAs('administrator', '/people?q=00003');
  const otherTab = await page.context().newPage();
  await otherTab.goto('/admin/audit');
  await expect(rows(page, '138 0000 0003')).toBeVisible();
  await expect(heading(otherTab, 'Audit log')).toBeVisible();

  await chooseFromAccountMenu(page, 'Sign out');
  await expect(page).toHaveURL('/user/login');
  await expect(otherTab).toHaveURL('/user/login');

  await enterCode(page, mobileOf('employee'), await stack.issueCode(mobileOf('employee')));
  await expect(menu(page)).toContainText(['Home', 'People']);
  await expect(page.getByText('Administration')).toBeHidden();
  await menu(page).getByText('People').click();
  await expect(rows(page, '00005')).toBeVisible();
  await expect(page.getByRole('columnheader')).toHaveText([
    '',
    'Name',
    'Staff no.',
    'Department',
    'Title',
    'Roles',
    'Hired on',
  ]);
  await page.getByRole('searchbox').fill('00003');
  await expect(page.getByText('Nothing matches these filters')).toBeVisible();
});

test('an unknown address is 404 and a forbidden one 403', async ({ openAs, problems }) => {
  problems.tolerate(/status of 404.*people\/3/);
  const page = await openAs('employee', '/admin/roles');
  await expect(page.getByText(forbidden)).toBeVisible();

  for (const path of ['/no/such/page', '/people/3']) {
    await page.goto(path);
    await expect(page.getByText(unknown)).toBeVisible();
  }
  await page.getByRole('button', { name: 'Go to the home page' }).click();
  await expect(heading(page, /^Hello/)).toBeVisible();
});

test('a permission granted or taken away applies to the open page', async ({ openAs, apiAs, problems }) => {
  problems.tolerate(/status of 403/);
  const admin = await apiAs('administrator');
  const page = await openAs('employee', '/admin/audit');
  await expect(page.getByText(forbidden)).toBeVisible();

  const auditor = await admin('POST /roles', { name: 'Auditor', grants: { 'audit.read': 'all' } });
  await change(admin, '/people/5', { roleIds: [auditor.id] });
  await expect(rows(page, 'Auditor')).toBeVisible();
  await expect(menu(page)).toHaveText(['Home', 'Audit log']);

  await admin(`PATCH /roles/${auditor.id}`, { version: auditor.version, grants: {} });
  await expect(page.getByText(forbidden)).toBeVisible();
  await expect(menu(page)).toHaveText(['Home']);
  await expect(page.getByText('Administration')).toBeHidden();
});
