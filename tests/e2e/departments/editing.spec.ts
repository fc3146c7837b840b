import { button, dialog, expect, field, test } from '../../support/e2e';
import { changeDepartment, chooseFromRowMenu, row } from './tree';

test('a new child opens its parent, and is highlighted in view', async ({ openAs }) => {
  const page = await openAs('hr', '/departments');
  await button(row(page, '总部'), 'Collapse').click();
  await button(row(page, '总部'), 'Add child').click();
  const form = dialog(page, 'Add a department under 总部');
  await expect(field(form, 'Name')).toBeFocused();
  await expect(field(form, 'Approval limit')).toHaveCount(0);
  await page.keyboard.type('Legal');
  await page.keyboard.press('Enter');

  await expect(row(page, 'Legal')).toHaveAttribute('aria-current', 'true');
  await expect(row(page, 'Legal')).toBeInViewport({ ratio: 0.9 });
  await expect(row(page, 'Legal')).toBeFocused();
});

test('a rename in place keeps what was typed through a clash and a conflict', async ({ openAs, apiAs, problems }) => {
  problems.tolerate(/status of 409/);
  const page = await openAs('hr', '/departments');
  const editor = page.getByRole('textbox', { name: /^New name of / });
  await row(page, '产品部').getByText('产品部').dblclick();
  await editor.fill('设计部');
  await editor.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('Another department in the same place has this name.');

  await editor.fill('Mine');
  await changeDepartment(await apiAs('administrator'), '产品部', { name: 'Theirs' });
  await expect(editor).toHaveAccessibleName('New name of Theirs');
  await editor.press('Enter');
  await expect(page.getByRole('alert')).toContainText('as “Theirs”');
  await editor.press('Enter');
  await expect(row(page, 'Mine')).toBeFocused();

  await page.keyboard.press('F2');
  await page.keyboard.type('Dropped');
  await page.keyboard.press('Escape');
  await expect(row(page, 'Mine')).toBeFocused();

  await chooseFromRowMenu(page, 'Mine', 'Rename');
  await editor.fill('Products');
  await page.getByRole('searchbox').click();
  await expect(row(page, 'Products')).toBeVisible();
});

test('each role edits its own fields, and a conflict keeps both sides', async ({ openAs, apiAs, problems }) => {
  const head = await (await apiAs('administrator'))('GET /people/5');
  problems.tolerate(/status of 409/);
  const [finance, hr] = await Promise.all([
    openAs('finance', '/departments?q=Europe'),
    openAs('hr', '/departments?q=Europe'),
  ]);
  for (const page of [finance, hr]) await button(row(page, 'Europe'), 'Edit').click();
  const form = dialog(finance, /^Edit /);
  await field(form, 'Approval limit').fill('2568912357893.5');
  await expect(field(form, 'Name')).toHaveCount(0);

  await field(dialog(hr, /^Edit /), 'Head').fill('00005');
  await hr.getByText('00005').filter({ visible: true }).last().click();
  await button(hr, 'Save').click();
  await expect(dialog(hr, /^Edit /)).toBeHidden();

  await button(form, 'Save').click();
  await expect(form).toContainText(head.name);
  await button(form, 'Save').click();
  for (const page of [finance, hr]) await expect(row(page, 'Europe')).toContainText('2,568,912,357,893.50');
  await expect(row(finance, 'Europe')).toContainText(head.name);
});

test('a new company starts its tree from an empty page', async ({ openAs, stack }) => {
  await stack.database.pool.query('update people set department_id = null; delete from departments');
  const page = await openAs('hr', '/departments');
  await expect(page.getByText('No departments yet.')).toBeVisible();

  await button(page, 'Add department').click();
  await field(page, 'Name').fill('Head office');
  await button(page, 'Save').click();

  await expect(row(page, 'Head office')).toBeFocused();
  await expect(page.getByRole('status')).toHaveText('1 in all');
});
