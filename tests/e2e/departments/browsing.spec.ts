import { button, change, dialog, expect, field, holdRequests, test } from '../../support/e2e';
import { changeDepartment, chooseFromRowMenu, expectInLineWithHeader, findDepartment, row } from './tree';

test('a search lives in the address, and an employee can only look', async ({ openAs }) => {
  const page = await openAs('employee', '/departments');
  await page.getByRole('searchbox').fill('europe');
  await expect(page).toHaveURL(/q=europe/);
  await page.reload();

  await expect(page.getByRole('rowheader')).toHaveText(['总部', '销售中心', 'International', 'Europe']);
  await expect(page.getByRole('status')).toHaveText(/^1 of \d+ found$/);
  await row(page, 'Europe').press('F2');
  await expect(row(page, 'Europe').locator('button, input')).toHaveCount(0);
  await expect(row(page, 'Europe')).not.toHaveAttribute('draggable');
});

test('head counts follow people as they move, and lead to them', async ({ openAs, apiAs }) => {
  const admin = await apiAs('administrator');
  const europe = await findDepartment(admin, 'Europe');
  const page = await openAs('hr', '/departments?q=Europe');
  await expect(row(page, 'Europe').getByRole('link')).toHaveText(String(europe.totalHeadCount));

  await change(admin, '/people/5', { departmentId: europe.id });

  await page.getByRole('link', { name: `${europe.totalHeadCount + 1} people in Europe and below` }).click();
  await expect(page.getByText(`${europe.totalHeadCount + 1} in all`)).toBeVisible();
});

test('5,000 open rows keep few in the DOM, and their place and focus through a refresh', async ({
  openAs,
  apiAs,
  stack,
}) => {
  await stack.database.pool.query(`
    insert into departments (name) select 'Region ' || n from generate_series(1, 50) n;
    insert into departments (name, parent_id)
    select 'Shop ' || substr(name, 8) || '-' || n, id from departments, generate_series(1, 99) n
    where name like 'Region %' order by id, n`);
  const admin = await apiAs('administrator');
  const page = await openAs('hr', '/departments');
  const grid = page.getByRole('treegrid');
  await expect(page.getByRole('status')).toHaveText(/^5,0\d\d in all$/);

  await row(page, '总部').press('End');
  await expect(row(page, 'Shop 50-99')).toBeInViewport({ ratio: 0.9 });
  await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight / 2));
  await expect(row(page, 'Shop 25-90')).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(35);
  await page.keyboard.press('ArrowUp');
  await expect(row(page, 'Shop 50-98')).toBeFocused();

  await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight / 2));
  await row(page, 'Shop 25-90').focus();
  const place = await row(page, 'Shop 25-90').boundingBox();
  await admin('POST /departments', { name: 'Far above', parentId: 1 });
  await changeDepartment(admin, 'Shop 25-90', { name: 'Flagship' });
  await expect(row(page, 'Flagship')).toBeFocused();
  expect(await row(page, 'Flagship').boundingBox()).toEqual(place);

  // The search is typed before the departments to choose from have arrived.
  const tree = await holdRequests(page, /departments\/tree/);
  await chooseFromRowMenu(page, 'Flagship', 'Move');
  await field(dialog(page, 'Move Flagship'), 'Part of').fill('Shop 49-77');
  tree.release();
  await page.getByTitle('Shop 49-77').click();
  await button(page, 'Save').click();
  await expect(row(page, 'Flagship')).toHaveAttribute('aria-level', '3');
  await expect(row(page, 'Flagship')).toBeInViewport();
});

test('on a phone, header, footer and actions stay in view and in line while the rows scroll', async ({ openAs }) => {
  const page = await openAs('hr', '/departments');
  await page.setViewportSize({ width: 390, height: 700 });
  await expect(button(page, 'Add child')).toHaveCount(0);
  await expect(button(page, 'More for 总部')).toBeInViewport();

  await page.getByRole('treegrid').evaluate((element) => element.scrollTo(element.scrollWidth, element.scrollHeight));

  await expect(button(page, 'More for 人力资源部')).toBeInViewport();
  await expect(page.getByRole('columnheader', { name: 'Head', exact: true })).toBeInViewport({ ratio: 1 });
  await expect(button(page, 'Collapse all')).toBeInViewport({ ratio: 1 });
  await expectInLineWithHeader(row(page, '人力资源部'));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
