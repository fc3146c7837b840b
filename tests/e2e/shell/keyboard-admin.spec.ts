import { button, dialog, expect, field, heading, rows, test } from '../../support/e2e';
import { goTo, press, tabTo, type } from '../../support/e2e/keyboard';
import { row } from '../departments/tree';
import { title } from '../imports/steps';

const pastTheMenu = { limit: 30 };

test('by keyboard alone, HR adds a person, imports a file and adds a department', async ({ openAs }) => {
  const page = await openAs('hr', '/people?q=Quill');
  await press(button(page, 'Add person'), pastTheMenu);
  const form = dialog(page, 'Add person');
  await expect(field(form, 'Name')).toBeFocused();
  await page.keyboard.type('Ada Quill');
  await type(field(form, 'Hired on'), '2026-03-05');
  await type(field(form, 'Department'), '财务');
  await expect(page.getByRole('treeitem')).toHaveCount(2);
  await page.keyboard.press('Enter');
  await press(button(form, 'Save'));
  await expect(rows(page)).toHaveText([/Ada Quill.*财务部.*2026-03-05/]);
  await expect(button(page, 'Add person')).toBeFocused();

  await press(button(page, 'Import'), { key: 'Shift+Tab' });
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(button(page, /^Choose a file/))]);
  const buffer = Buffer.from('Name,Mobile\nBo Quill,13911112222\nCy Quill,12');
  await chooser.setFiles({ name: 'staff.csv', mimeType: 'text/csv', buffer });
  await expect(field(page, 'B · Mobile')).toBeVisible();
  await press(button(page, 'Preview'));
  await type(page.getByLabel('Skip the refused row'), ' ');
  await press(button(page, 'Import 1 row'));
  await expect(title(page)).toHaveText('staff.csv was imported');
  await expect(title(page)).toBeFocused();

  await goTo(page, 'Departments');
  await press(button(page, 'Add department'), pastTheMenu);
  await type(field(dialog(page, 'Add department'), 'Name'), 'Legal\n');
  await expect(row(page, 'Legal')).toBeFocused();
});

test('by keyboard alone, an administrator creates a project and a role, and edits a row', async ({ openAs, shop }) => {
  const page = await openAs('administrator', '/admin/data?source=shop&table=categories');
  const grid = page.getByRole('treegrid');
  await type(field(page, 'Query'), "name == 'Kitchen'\n", { limit: 40 });
  await expect(page.getByRole('tabpanel').getByRole('status')).toContainText('1 row');
  await tabTo(grid);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('menuitem', { name: 'Inspect object' })).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('menuitem', { name: 'Edit object' })).toBeFocused();
  await page.keyboard.press('Enter');
  await tabTo(field(page.getByRole('dialog'), 'name'));
  await page.keyboard.press('Control+a');
  await page.keyboard.type('Cooking');
  await press(button(page, 'Save'));
  await expect(grid).toBeFocused();
  expect(await shop.sql('select name from categories where id = 2')).toEqual([{ name: 'Cooking' }]);

  await goTo(page, 'Roles');
  await press(button(page, 'Create role'), pastTheMenu);
  await type(field(page, 'Name'), 'Reader');
  await tabTo(field(page, 'See people: None'));
  await page.keyboard.press('ArrowRight');
  await expect(field(page, 'See people: Own records')).toBeChecked();
  await page.keyboard.press('Enter');
  await expect(rows(page, 'Reader')).toBeVisible();
  await expect(button(page, 'Create role')).toBeFocused();

  await goTo(page, 'Projects');
  await press(button(page, 'New project'), pastTheMenu);
  await expect(field(page, 'Name')).toBeFocused();
  await page.keyboard.type('Atlas');
  await press(button(page, 'Add at end'), { limit: 20 });
  await expect(page.getByRole('textbox', { name: /^Title/ })).toBeFocused();
  await page.keyboard.type('Servers');
  await type(field(page, 'Amount of Servers'), '1234.5');
  await press(button(page, 'Save'));
  await expect(heading(page, 'Atlas')).toBeFocused();
  await expect(rows(page, 'Servers')).toContainText('1,234.50');
});
