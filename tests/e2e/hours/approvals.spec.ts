import { addDays, todayIn } from '../../../contract/weeks';
import { button, dialog, expect, field, heading, rows, test } from '../../support/e2e';
import { addProjects } from './timesheets';

test('a head returns a week from the home page and approves others in bulk, and their author sees it', async ({
  apiAs,
  openAs,
}) => {
  const { me, atlas, read, record, take } = await addProjects(apiAs);
  for (const day of ['2021-03-01', '2021-03-08', '2021-03-15', '2021-03-22']) {
    await record(atlas, day, 450);
    await take(day, 'submit');
  }
  const [page, author] = await Promise.all([openAs('departmentHead', '/home'), openAs('employee', '/home')]);

  await take(addDays(todayIn(me.company.timeZone), -7), 'return');
  const missing = author.getByRole('region', { name: 'Weeks to submit' });
  await missing
    .getByRole('listitem')
    .filter({ hasText: /Again.*Returned/ })
    .getByRole('link')
    .click();
  await expect(author.getByRole('alert')).toHaveText(/^Returned by .*Again$/);

  await page.getByRole('region', { name: 'Weeks to approve' }).getByRole('link', { name: 'week 9, 2021' }).click();
  await expect(heading(page, `Hours of ${me.name}`)).toBeVisible();
  await expect(field(page, 'Atlas, Mon, Mar 1')).toHaveValue('7.5');
  await expect(field(page, 'Atlas, Mon, Mar 1')).not.toBeEditable();
  await button(page, 'Return').click();
  const returning = dialog(page, 'Return this week');
  await expect(field(returning, 'Reason')).toBeFocused();
  await field(returning, 'Reason').fill('Tuesday is missing');
  await button(returning, 'Return').click();
  await expect(page.getByRole('alert').filter({ hasText: 'Returned by' })).toContainText('Tuesday is missing');

  await button(page, /^Weeks to approve \(\d+\)/).click();
  await button(rows(page, 'Week 10, 2021'), 'Approve').click();
  await button(dialog(page, 'Approve this week?'), 'Approve').click();
  await expect(rows(page, 'Week 10, 2021')).toHaveCount(0);
  for (const week of [11, 12]) await field(page, `Select ${me.name}, week ${week}, 2021`).check();
  await button(page, 'Approve 2').click();
  const bulk = dialog(page, 'Approve 2 weeks');
  await expect(bulk).toBeVisible();
  await take('2021-03-22', 'withdraw');
  await button(bulk, 'Approve 2').click();
  await expect(bulk.getByRole('listitem')).toHaveText([/Week 11.*Done/, /Week 12.*changed/]);

  const weeks = await Promise.all(['2021-03-08', '2021-03-15', '2021-03-22'].map(read));
  expect(weeks.map(({ status }) => status)).toEqual(['approved', 'approved', 'open']);
});
