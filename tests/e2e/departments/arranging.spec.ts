import { button, choose, dialog, expect, field, holdRequests, test } from '../../support/e2e';
import { chooseFromRowMenu, findDepartment, row } from './tree';

test('a row is dragged under another, and to the top level', async ({ openAs }) => {
  const page = await openAs('hr', '/departments');
  await button(row(page, '应用研发部'), 'Collapse').click();
  await row(page, '基础架构组').dragTo(row(page, '应用研发部'));
  await button(dialog(page, 'Move 基础架构组 under 应用研发部?'), 'Move').click();
  await expect(row(page, '应用研发部')).toHaveAttribute('aria-expanded', 'true');
  await expect(row(page, '基础架构组')).toHaveAttribute('aria-posinset', '1');
  await expect(row(page, '基础架构组')).toBeFocused();

  await row(page, '数据平台组').hover();
  await page.mouse.down();
  await row(page, '平台研发部').hover();
  await page.getByText('Drop here to move it to the top level').hover();
  await page.mouse.up();
  await button(dialog(page, 'Move 数据平台组 to the top level?'), 'Move').click();
  await expect(row(page, '数据平台组')).toHaveAttribute('aria-level', '1');
  await expect(row(page, '数据平台组')).toBeInViewport();
});

test('a row is moved by keyboard alone, never into its own branch', async ({ openAs }) => {
  const page = await openAs('hr', '/departments');
  await row(page, '总部').focus();
  const tree = await holdRequests(page, '**/departments/tree');
  for (const key of ['ArrowRight', 'ArrowRight', 'Tab', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect(page.getByRole('menuitem', { name: 'Rename' })).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('menuitem', { name: 'Move', exact: true })).toBeFocused();
  await page.keyboard.press('Enter');
  const form = dialog(page, 'Move 平台研发部');
  await expect(field(form, 'Part of')).toBeFocused();

  await page.keyboard.press('ArrowDown');
  tree.release();
  await expect(page.getByRole('treeitem', { name: 'Web 组' })).toBeVisible();
  await expect(page.getByRole('treeitem', { name: /平台研发部|基础架构组/ })).toHaveCount(0);
  await page.keyboard.type('财务');
  await expect(page.getByRole('treeitem')).toHaveCount(2);
  await page.keyboard.press('Enter');
  await button(form, 'Save').press('Enter');

  await expect(row(page, '财务部')).toHaveAttribute('aria-expanded', 'true');
  await expect(row(page, '平台研发部')).toBeFocused();
});

test('a removal counts what goes, counts again if that changes, and moves the people', async ({
  openAs,
  apiAs,
  problems,
}) => {
  problems.tolerate(/status of 409/);
  const admin = await apiAs('administrator');
  const [going, above] = [await findDepartment(admin, '移动端组'), await findDepartment(admin, '应用研发部')];
  const { people } = await admin(`GET /departments/${going.id}/branch`);
  const page = await openAs('administrator', '/departments');

  await chooseFromRowMenu(page, '移动端组', 'Remove');
  const form = dialog(page, 'Remove 移动端组?');
  await expect(form).toContainText(`the 2 below it go for good.${people} people belong there`);
  await button(form, 'Remove').click();
  await expect(form).toContainText('Choose a department for them.');
  await choose(field(form, 'Move them to'), 'Web 组');
  await admin('POST /departments', { name: 'Tablets', parentId: going.id });
  await button(form, 'Remove').click();
  await expect(form).toContainText('the 3 below it go');
  await button(form, 'Remove').click();

  await expect(page.getByText(`4 departments removed, ${people} people moved.`)).toBeVisible();
  await expect(row(page, '应用研发部')).toBeFocused();
  await expect(row(page, 'Web 组').getByRole('link')).toHaveText(String(above.totalHeadCount - above.headCount));
});
