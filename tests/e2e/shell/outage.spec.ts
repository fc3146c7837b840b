import { button, change, dialog, expect, field, rows, test } from '../../support/e2e';

test('while the database is away pages say so and keep what was typed, and afterwards they carry on', async ({
  openAs,
  apiAs,
  stack,
  problems,
}) => {
  problems.tolerate(/status of 503/);
  const admin = await apiAs('administrator');
  const editing = await openAs('hr', '/people?sort=staffNumber&order=asc&pageSize=8');
  await button(rows(editing, '00006'), 'Edit').click();
  const form = dialog(editing, /^Edit /);
  await field(form, 'Title').fill('Half typed');
  const searching = await editing.context().newPage();
  await searching.goto('/people?sort=staffNumber&order=asc&pageSize=1');
  await expect(rows(searching)).toHaveCount(1);
  const opening = await editing.context().newPage();
  const notices = [editing, searching, opening].map((page) =>
    page.getByRole('status').filter({ hasText: 'The server or its database can’t be reached' }),
  );

  await stack.withoutDatabase(async () => {
    await opening.goto('/people/5');
    // Nobody has touched the other two.
    for (const notice of notices) await expect(notice).toBeVisible();

    await button(form, 'Save').click();
    await expect(form.getByRole('alert')).toContainText("The database can't be reached");
    await searching.getByRole('searchbox').fill('00003');
    await expect(button(searching, 'Try again')).toBeVisible();
  });

  for (const notice of notices) await expect(notice).toBeHidden();
  await expect(rows(searching, '00003')).toBeVisible();
  await expect(opening.getByRole('main').getByRole('heading', { level: 1 })).toBeVisible();

  await expect(field(form, 'Title')).toHaveValue('Half typed');
  await button(form, 'Save').click();
  await expect(rows(editing, '00006')).toContainText('Half typed');
  await change(admin, '/people/3', { title: 'Live again' });
  await expect(rows(searching, '00003')).toContainText('Live again');
});
