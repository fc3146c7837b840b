import { addDays, todayIn } from '../../../contract/weeks';
import { button, cards, dialog, expect, field, heading, menu, rows, test } from '../../support/e2e';
import { addFair, emptyInbox } from '../../support/e2e/requests';
import { addProjects } from '../hours/timesheets';

test('finance accepts in bulk, and a head decides on requests and weeks together, each with its own result', async ({
  apiAs,
  openAs,
}) => {
  const { finance, head, request, take } = await addFair(apiAs);
  const weeks = await addProjects(apiAs);
  await Promise.all([finance, head].map(emptyInbox));
  const [posters, lights, carpet] = [
    await request('Posters', '100', 'submit'),
    await request('Lights', '50.50', 'submit'),
    await request('Carpet', '10', 'submit'),
  ];
  const [clerk, page] = await Promise.all([openAs('finance', '/inbox'), openAs('departmentHead', '/hours/approvals')]);
  await expect(page).toHaveURL('/inbox?type=timesheets');
  await expect(page.getByText('Nothing is waiting for your decision')).toBeVisible();

  await expect(rows(clerk)).toHaveText([/Posters.*Expo.*100\.00 CNY/, /Lights/, /Carpet/]);
  await clerk.getByRole('checkbox', { name: 'Select current page' }).check();
  await button(clerk, 'Accept 3').click();
  await button(dialog(clerk, 'Accept 3 requests?'), 'Accept 3').click();
  await weeks.take('2021-03-01', 'submit');
  await expect(page.getByRole('tablist').filter({ hasText: 'All' }).getByRole('tab')).toHaveText([
    'All 4',
    'Payments 3',
    'Weeks 1',
  ]);
  await expect(menu(page).filter({ hasText: 'Inbox' })).toHaveText('Inbox 4');
  await expect(rows(page).getByRole('button')).toHaveText(['Approve', 'Return']);

  await page.getByRole('tab', { name: 'All' }).click();
  await expect(rows(page)).toHaveCount(4);
  await page.getByRole('checkbox', { name: 'Select current page' }).check();
  await button(rows(page, 'Carpet'), 'Refuse').click();
  await field(page, 'Reason').fill('We have one');
  await button(page.getByRole('dialog'), 'Refuse').click();
  await expect(button(page, 'Refuse 2')).toBeVisible();
  await button(page, 'Approve 3').click();
  const bulk = dialog(page, 'Approve 3 requests?');
  await expect(bulk).toBeVisible();
  await take(lights, 'approve');
  await button(bulk, 'Approve 3').click();

  await expect(bulk.getByRole('listitem')).toHaveText([/Posters.*Done/, /Lights.*no longer waits/, /Week 9.*Done/]);
  const decided = await Promise.all([posters, carpet].map((id) => head(`GET /payments/${id}`)));
  expect([...decided, await weeks.read('2021-03-01')].map(({ status }) => status)).toEqual([
    'approved',
    'refused',
    'approved',
  ]);
});

test('on a phone, each decision opens the next item, then those that were skipped, then the empty inbox', async ({
  apiAs,
  openAs,
}) => {
  const { head, request } = await addFair(apiAs);
  const { me, atlas, read, record, take } = await addProjects(apiAs);
  await emptyInbox(head);
  const posters = await request('Posters', '100', 'submit', 'handle');
  await request('Lights', '50', 'submit', 'handle');
  for (const day of ['2021-03-01', '2021-03-08']) {
    await record(atlas, day, 450);
    await take(day, 'submit');
  }
  const page = await openAs('departmentHead', '/inbox');
  await page.setViewportSize({ width: 390, height: 700 });
  async function confirm(action: string, reason?: string) {
    await expect(button(page, action)).toBeInViewport({ ratio: 1 });
    await button(page, action).click();
    if (reason) await field(page, 'Reason').fill(reason);
    await button(page.getByRole('dialog'), action).click();
  }

  await expect(button(cards(page, 'Lights'), 'Approve')).toBeInViewport({ ratio: 1 });
  await cards(page, 'Lights').getByRole('link').click();
  await expect(heading(page, /^Payment request/)).toBeVisible();
  await confirm('Approve');

  await expect(heading(page, `Hours of ${me.name}`)).toBeVisible();
  await expect(field(page, 'Atlas, Mon, Mar 1')).not.toBeEditable();
  await expect(page.getByText(`${me.name} submitted it`)).toBeVisible();
  await button(page, 'Approve').dblclick();

  await expect(field(page, 'Atlas, Mon, Mar 8')).toHaveValue('7.5');
  await confirm('Return', 'Tuesday is missing');

  await expect(heading(page, `Payment request #${posters}`)).toBeVisible();
  await confirm('Approve');
  await expect(page).toHaveURL('/inbox');
  await expect(page.getByText('Nothing is waiting for your decision')).toBeVisible();
  expect(await Promise.all(['2021-03-01', '2021-03-08'].map(read))).toMatchObject([
    { status: 'approved' },
    { status: 'returned', comment: 'Tuesday is missing' },
  ]);
});

test('a returned week shows its timeline, which saving a cell leaves alone', async ({ apiAs, openAs }) => {
  const { me, atlas, record, take } = await addProjects(apiAs);
  const day = addDays(todayIn(me.company.timeZone), -7);
  const page = await openAs('employee', '/home');
  await take(day, 'return');
  await record(atlas, day, 15);
  const missing = page.getByRole('region', { name: 'Weeks to submit' }).getByRole('listitem');
  await missing
    .filter({ hasText: /Again.*Returned/ })
    .getByRole('link')
    .click();
  await expect(page.getByRole('alert')).toHaveText(/^Returned by .*Again$/);
  await expect(page.getByText(/returned it/)).toBeVisible();

  const methods = [];
  page.on('request', (request) => request.url().includes('/approvals/') && methods.push(request.method()));
  const reloaded = page.waitForResponse((reply) => reply.request().method() === 'GET' && /\/weeks\//.test(reply.url()));
  await page
    .getByLabel(/^Atlas, /)
    .first()
    .fill('0:20');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await reloaded;
  expect(methods).toEqual([]);

  await field(page, 'Write a comment').fill('Corrected');
  await button(page, 'Add comment').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'commented' })).toContainText('Corrected');
});
