import { button, change, dialog, expect, field, holdRequests, rows, test } from '../../support/e2e';

test('a grade saves as it changes, and the cell and the dialog change the same record', async ({ openAs, apiAs }) => {
  const hr = await apiAs('hr');
  const savedGrade = async () => (await hr('GET /people/5')).grade;
  const page = await openAs('hr', '/people?q=13800000005');
  const cell = rows(page).getByRole('spinbutton');
  const form = dialog(page, /^Edit /);

  await cell.fill('20');
  await expect.poll(savedGrade).toBe(20);
  await cell.press('ArrowUp');
  await expect.poll(savedGrade).toBe(21);

  const slowSave = await holdRequests(page, '**/grade');
  await cell.fill('30');
  await button(rows(page), 'Edit').click();
  await slowSave.arrived;
  slowSave.release();
  await expect(field(form, 'Grade')).toHaveValue('30');
  await field(form, 'Grade').fill('31');
  await button(form, 'Save').click();
  await expect(form).toBeHidden();
  await expect(cell).toHaveValue('31');

  await cell.fill('32');
  await page.getByRole('link', { name: 'Home' }).click();
  await expect.poll(savedGrade).toBe(32);
});

test('a grade that cannot be saved is put back, with the reason', async ({ openAs, apiAs, problems }) => {
  problems.tolerate(/ERR_FAILED.*grade/, /status of 409/);
  const admin = await apiAs('administrator');
  await change(admin, '/people/5', { grade: 7 });
  const page = await openAs('hr', '/people?q=13800000005');
  const cell = rows(page).getByRole('spinbutton');

  await cell.fill('120');
  await cell.blur();
  await expect(page.getByText('Enter a whole number from 0 to 99.')).toBeVisible();
  await expect(cell).toHaveValue('7');

  await page.route('**/grade', (route) => route.abort(), { times: 1 });
  await cell.fill('40');
  await expect(page.getByText(/wasn’t saved\. The server can’t be reached/)).toBeVisible();
  await expect(cell).toHaveValue('7');

  const slowSave = await holdRequests(page, '**/grade');
  await cell.fill('41');
  await slowSave.arrived;
  await change(admin, '/people/5', { grade: 9 });
  slowSave.release();
  await expect(cell).toHaveValue('9');
  await cell.blur();
  await expect(cell).toHaveValue('9');
  expect(await admin('GET /people/5')).toMatchObject({ grade: 9 });
});
