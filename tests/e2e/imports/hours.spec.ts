import { button, choose, expect, field, test } from '../../support/e2e';
import { pickFile, previewed, title } from './steps';

test("a time tracker's export is imported once its dates and projects are settled", async ({ apiAs, openAs }) => {
  const admin = await apiAs('administrator');
  const me = await admin('GET /me');
  const { email } = await admin(`GET /people/${me.id}`);
  const fair = await admin('POST /projects', { name: 'Fair', code: 'custom_fair', ownerId: me.id });
  const page = await openAs('administrator', '/hours');
  await button(page, 'Import').click();
  await pickFile(page, 'toggl.csv', [
    'User,Email,Project,Start date,Start time,Duration,Tags',
    ...[
      ['Zeppelin', '01:30:00'],
      ['Zeppelin', '00:30:00'],
      ['Zeppelin', '00:00:00'],
      ['Yacht', '01:00:00'],
      ['', '03:00:00'],
    ].map(([project, duration]) => `${me.name},${email},${project},03/04/2019,09:00:00,${duration},`),
  ]);

  await expect(page.getByText('Recognised as an export from Toggl Track.')).toBeVisible();
  await expect(button(page, 'Preview')).toHaveAccessibleDescription('Answer the question above first.');
  await choose(field(page, 'C · Project'), 'Not imported');
  await button(page.getByRole('alert'), 'Day first (31/12)').click();
  await expect(field(page, 'Date order')).toBeFocused();
  // Another encoding has the columns detected anew, which brings the project back.
  await choose(field(page, 'Encoding'), 'Windows-1252');
  await button(page, 'Preview').click();

  await expect(previewed(page, 'Refused')).toHaveCount(4);
  await expect(page.getByText('1 row of zero length is skipped.')).toBeVisible();
  await button(page, 'Create all that are left').click();
  await field(page, 'Project for Rows without a project').fill('custom_fair');
  await page.getByRole('grid').getByText('custom_fair').click();
  await expect(button(page, 'Import 4 rows')).toBeEnabled();
  await page.reload();
  await expect(previewed(page, 'To create').last()).toContainText('2019-04-03');

  await admin(`POST /projects/${fair.id}/archive`);
  await button(page, 'Import 4 rows').click();
  await expect(title(page)).toHaveText('Nothing was imported from toggl.csv');
  await expect(page.getByRole('alert')).toContainText('1 row is refused');
  await admin(`POST /projects/${fair.id}/restore`);
  await button(page, 'Try again').click();

  await expect(title(page)).toHaveText('toggl.csv was imported');
  const { entries } = await admin(`GET /hours/${me.id}/weeks/2019-04-03`);
  expect(entries.map(({ minutes }: { minutes: number }) => minutes).sort()).toEqual([120, 180, 60]);
});

test('a timesheet with a column for each weekday is given its first day', async ({ apiAs, openAs }) => {
  const me = await (await apiAs('administrator'))('GET /me');
  const page = await openAs('administrator', '/hours');
  await button(page, 'Import').click();
  await pickFile(page, 'week.csv', ['Name,Project,Mon,Tue', `${me.name},Kite,8,7.5`]);

  await expect(page.getByRole('alert')).toContainText('Give the date of the first one');
  await field(page, 'First day').fill('2019-05-06');
  await field(page, 'First day').press('Enter');
  await expect(page.getByText('Hours on 2019-05-07')).toBeVisible();
  await button(page, 'Preview').click();
  await page.getByLabel('Create Kite').check();

  await expect(previewed(page, 'To create')).toHaveText([/2019-05-06/, /2019-05-07/]);
});
