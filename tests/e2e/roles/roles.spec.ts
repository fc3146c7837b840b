import { button, change, dialog, expect, field, rows, test } from '../../support/e2e';

test('a role is made from the matrix, changed, and deleted once nobody has it', async ({ openAs, apiAs }) => {
  const admin = await apiAs('administrator');
  const page = await openAs('administrator', '/admin/roles');
  const row = rows(page, 'Grader');
  const savedRole = async () => (await admin('GET /roles?q=Grader')).items[0];
  await expect(button(rows(page, 'Holds every permission'), 'Copy')).toBeVisible();
  await expect(button(page, 'Edit')).toBeHidden();

  await button(page, 'Create role').click();
  const form = dialog(page, /^(Create role|Edit Grader)$/);
  await field(form, 'Name').fill('Grader');
  await field(form, 'Set grades: Everything').check();
  await expect(field(form, 'See people: Everything')).toBeChecked();
  await button(form, 'Save').click();

  await button(row, 'Edit').click();
  await field(form, 'See people: Own records').check();
  await expect(field(form, 'Set grades: None')).toBeChecked();
  await button(form, 'Save').click();
  await expect(form).toBeHidden();
  const { id, grants } = await savedRole();
  expect(grants).toEqual({ 'people.read': 'own', 'people.grade.read': 'own' });

  await change(admin, '/people/5', { roleIds: [id] });
  await expect(button(row, 'Delete')).toHaveAccessibleDescription('Some people still have this role.');
  await change(admin, '/people/5', { roleIds: [] });
  await button(row, 'Delete').click();
  await button(dialog(page, 'Delete the role Grader?'), 'Delete').click();
  await expect(row).toBeHidden();
});

test('the matrix offers nobody more than they hold', async ({ openAs, apiAs }) => {
  const admin = await apiAs('administrator');
  const grants = { 'roles.manage': 'all', 'people.read': 'departments' };
  await change(admin, '/people/5', { roleIds: [(await admin('POST /roles', { name: 'Role keeper', grants })).id] });

  const page = await openAs('employee', '/admin/roles');
  await button(page, 'Create role').click();
  await expect(field(page, 'See people: Own departments')).toBeEnabled();
  await expect(field(page, 'See people: Everything')).toBeDisabled();
  await field(page, 'Read the audit log: Everything').hover({ force: true });
  await expect(page.getByRole('tooltip')).toHaveText('You can’t grant more than you hold.');
});
