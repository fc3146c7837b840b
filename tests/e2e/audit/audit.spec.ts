import { button, change, dialog, expect, fact, field, rows, test } from '../../support/e2e';

test('the log filters by record, person and day, and shows before and after side by side', async ({
  openAs,
  apiAs,
}) => {
  const [admin, hr] = [await apiAs('administrator'), await apiAs('hr')];
  await change(admin, '/people/4', { name: 'Hana Reyes' });
  const { id } = await admin('POST /people', { name: 'Noor Aziz', title: 'Trainee', grade: 0 });
  await change(hr, `/people/${id}`, { title: 'Engineer' });

  const page = await openAs('administrator', `/people/${id}`);
  await button(page, 'History').click();
  await expect(rows(page)).toHaveText([/Hana Reyes.*Changed.*Noor Aziz.*Title/, /Created.*Noor Aziz/]);

  await field(page, 'Changed by').fill('Hana Reyes');
  await page.getByText('00004', { exact: true }).click();
  await expect(page).toHaveURL(/authorId=4/);
  await expect(rows(page)).toHaveCount(1);
  await button(rows(page), 'Details').click();
  const details = dialog(page, 'Noor Aziz');
  await expect(details.getByRole('row', { name: 'Title' }).getByRole('cell')).toHaveText(['Trainee', 'Engineer']);
  await expect(details.getByRole('row', { name: 'Grade' }).getByRole('cell')).toHaveText(['0', '0']);
  await expect(details.getByRole('insertion')).toHaveText(['Engineer']);
  await button(details, 'Close').click();

  await page.getByPlaceholder('Start date').fill('2020-01-01');
  await page.keyboard.press('Enter');
  await page.getByPlaceholder('End date').fill('2020-01-31');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/from=2020-01-01&to=2020-01-31/);
  await expect(page.getByText('Nothing matches these filters')).toBeVisible();
});

test('ids stand beside names, and one click on Export makes one entry', async ({ openAs, apiAs }) => {
  const admin = await apiAs('administrator');
  const department = await admin('POST /departments', { name: 'Studio' });
  await admin('POST /people', { name: 'Noor Aziz', departmentId: department.id });
  const page = await openAs('administrator', '/admin/audit?recordType=people');

  await button(rows(page, 'Noor Aziz'), 'Details').click();
  const details = dialog(page, 'Noor Aziz');
  await expect(details.getByRole('row', { name: /Department/i })).toHaveText([new RegExp(`Studio #${department.id}$`)]);
  await button(details, 'Close').click();

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: /Export$/ }).click();
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  await (await download).path();

  await page.goto('/admin/audit?recordType=exports');
  await expect(rows(page)).toHaveText([/Exported.*Audit log/]);
  await button(rows(page), 'Details').click();
  await expect(fact(page, 'Format')).toHaveText('CSV (.csv)');
  await expect(fact(page, 'Record type')).toHaveText('Person');
});
