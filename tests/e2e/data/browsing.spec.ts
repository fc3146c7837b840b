import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { button, choose, expect, field, holdRequests, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';

/** Rows with values, in the table itself or, from level 2 on, in those nested in it. */
function rowsAt(page: Page, level: number, text?: string | RegExp) {
  return page.locator(`[data-kind=row][aria-level="${level}"]`).filter({ hasText: text });
}

const status = (page: Page) => page.getByRole('tabpanel').getByRole('status');
const menuItems = (page: Page) => page.getByRole('menu').filter({ hasText: 'Inspect object' }).getByRole('menuitem');

test('an administrator follows links and queries, and finds the way back', async ({ openAs, shop, problems }) => {
  problems.tolerate(/status of (400|502)/);
  const page = await openAs('administrator', '/admin/data?source=missing');
  await expect(page.getByRole('alert')).toContainText("“missing” can't be reached");
  await choose(field(page, 'Source'), 'backdesk');
  await expect(page.getByText("Read-only: Backdesk's own data")).toBeVisible();
  await choose(field(page, 'Source'), 'shop');
  await choose(field(page, 'Table'), 'products');
  await expect(status(page)).toContainText('24 rows');

  const teapot = rowsAt(page, 1, 'Small teapot');
  const [download] = await Promise.all([page.waitForEvent('download'), button(teapot, 'Download picture').click()]);
  const [stored] = await shop.sql('select picture from products where id = 1');
  expect(await readFile(await download.path())).toEqual(stored?.picture);

  await button(teapot, 'Row that category_id points to').click();
  await button(rowsAt(page, 2, 'Tea ware'), 'Row that parent_id points to').click();
  await button(rowsAt(page, 3, 'Kitchen'), 'Rows that point here').click();
  await page.getByRole('menuitem', { name: 'products.category_id' }).click();
  await expect(rowsAt(page, 4)).toHaveText([/Small pan/, /Large pan/, /Travel pan/, /Classic pan/]);
  expect(await seriousFaults(page)).toEqual([]);

  const query = field(page, 'Query');
  for (const start of ['category.parent.nam', 'beg']) {
    await query.pressSequentially(start);
    await query.press('Tab');
  }
  await query.pressSequentially("'Kit' AND prize < 50");
  await query.press('Enter');
  await expect(page.getByRole('alert').locator('mark')).toHaveText('prize');
  const corrected = (await query.inputValue()).replace('prize', 'price');
  expect(corrected).toBe("category.parent.name BEGINSWITH 'Kit' AND price < 50");
  await query.fill(corrected);
  await query.press('Enter');
  await expect(status(page)).toContainText('2 rows');
  await button(page, 'Keep as a favourite').click();
  await expect(button(page, 'Keep as a favourite')).toHaveAttribute('aria-pressed', 'true');

  const price = page.getByRole('columnheader', { name: /^price/ }).first();
  for (const order of ['ascending', 'descending']) {
    await price.click();
    await expect(price).toHaveAttribute('aria-sort', order);
  }
  await page.reload();
  await expect(rowsAt(page, 1)).toHaveText([/Small cup/, /Small teapot/]);
  await choose(field(page, 'Table'), 'visits');
  await expect(page.getByText('Read-only: there is no primary key')).toBeVisible();
  await button(page, 'Back').click();
  await expect(query).toHaveValue(corrected);
  await expect(button(page, 'Forward')).toBeEnabled();

  await button(page, 'Favourites and history').click();
  await expect(page.getByRole('list', { name: 'History' }).getByRole('listitem')).toHaveText([corrected]);
  await button(page, `Remove ${corrected}`).click();
  await expect(page.getByRole('list', { name: 'Favourites' })).toHaveText('The star keeps a query here.');
});

test("other clients' changes show in place, also after an outage", async ({ openAs, shop, problems }) => {
  problems.tolerate(/ERR_FAILED/);
  const page = await openAs('administrator', '/admin/data?source=shop&table=categories&query=id != 2');
  await expect(status(page)).toContainText('5 rows');
  await page.getByRole('gridcell', { name: 'Tea ware' }).click();
  for (const key of ['ArrowRight', 'Space']) await page.keyboard.press(key);
  await expect(rowsAt(page, 2)).toHaveText([/Kitchen/]);
  for (const key of ['ArrowUp', 'Shift+F10']) await page.keyboard.press(key);
  const offered = ['Inspect object', 'Inspect property', 'Edit object', 'Edit property', 'Delete'];
  await expect(menuItems(page)).toHaveText(offered);

  // A flash is over too soon to be looked for afterwards.
  const flashes = await page.getByRole('treegrid').evaluateHandle((grid) => {
    const seen = new Set<string>();
    new MutationObserver(() => {
      for (const row of grid.querySelectorAll<HTMLElement>('[data-change]')) {
        seen.add(`${row.dataset.change} ${row.children[2]?.textContent}`);
      }
    }).observe(grid, { subtree: true, childList: true, attributes: true });
    return seen;
  });
  await shop.sql(`
    insert into categories (name) values ('Garden');
    update categories set name = 'Cooking' where id = 2;
    update products set category_id = 5 where category_id = 6;
    delete from categories where id = 6`);
  await expect(rowsAt(page, 1)).toHaveText([/Home/, /Tea ware/, /Lighting/, /Stationery/, /Garden/]);
  await expect(rowsAt(page, 2)).toHaveText([/Cooking/]);
  const seen = await flashes.evaluate((all) => [...all].sort());
  expect(seen).toEqual(['changed Cooking', 'deleted Notebooks', 'inserted Garden']);
  await expect(menuItems(page).first()).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('treegrid')).toBeFocused();

  await page.route('**/query', (route) => route.abort());
  await expect(status(page)).toContainText('Not up to date');
  await shop.sql('update categories set parent_id = 5 where id = 3');
  await page.unrouteAll();
  await expect(rowsAt(page, 2)).toHaveText([/Stationery/]);
  await expect(status(page)).toContainText('Live');
  await button(page, 'Switch to dark').click();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  expect(await seriousFaults(page)).toEqual([]);
});

test('a large table scrolls on, keeps its place, and is counted meanwhile', async ({ openAs, shop }) => {
  // The statistics alone make it large, which saves filling it.
  await shop.sql(`
    create table readings (id integer primary key, name text) with (autovacuum_enabled = false);
    insert into readings select n * 10, 'reading ' || n from generate_series(1, 2000) n;
    analyze readings;
    update pg_class set reltuples = 1e6 where relname = 'readings'`);
  const page = await openAs('administrator', '/admin/data?source=shop');
  const counting = await holdRequests(page, '**/count');
  await choose(field(page, 'Table'), 'readings');
  await expect(status(page)).toContainText('about 1,000,000 rows');

  const grid = page.getByRole('treegrid');
  const named = (name: string) => page.getByRole('gridcell', { name, exact: true });
  for (const last of [50, 100, 150]) {
    await grid.press('Control+End');
    await expect(named(`reading ${last + 1}`)).toBeAttached();
  }
  expect(await rowsAt(page, 1).count()).toBeLessThan(50);
  counting.release();
  await expect(status(page)).toContainText(/^2,000 rows/);

  const before = await named('reading 145').boundingBox();
  await shop.sql("insert into readings values (1151, 'above the view'), (1451, 'within the view')");
  await expect(named('within the view')).toBeVisible();
  expect((await named('reading 145').boundingBox())?.y).toBe(before?.y);
});

test('"Go to" opens just the linked rows, whatever the types of their key', async ({ openAs, shop }) => {
  const key = `"a text", token, day, at, digest, amount, address`;
  await shop.sql(`
    create table lots (
      "a text" text, token uuid, day date, at timestamptz, digest bytea, amount numeric, address inet, primary key (${key}));
    insert into lots select E'it''s\\n\\\\', md5('1')::uuid, '2026-03-15', '2026-03-15 09:30:00.123456Z', '\\x00ff', n, '10.0.0.1'
    from generate_series(-1.5, 0) n;
    create table parts as select lots.*, 'part ' || amount || n as name from lots, generate_series(1, 2) n;
    alter table parts add foreign key (${key}) references lots`);
  const page = await openAs('administrator', '/admin/data?source=shop&table=lots');
  const lot = rowsAt(page, 1).first();
  await expect(lot).toContainText('\\x00ff');

  await button(lot, 'Rows that point here').click();
  await button(page, 'Go to parts').click();
  await expect(field(page, 'Query')).toHaveValue(/AND amount == -1.5 AND address == '10.0.0.1'$/);
  await expect(rowsAt(page, 1)).toHaveText([/part -1.5/, /part -1.5/]);
});

test('a count that fails says so, in place of the estimate', async ({ openAs, shop, problems }) => {
  problems.tolerate(/status of 400/);
  // Only a row beyond the first page fails.
  await shop.sql(`
    create table readings (id integer primary key, spec json) with (autovacuum_enabled = false);
    insert into readings select n, '{}' from generate_series(1, 2000) n;
    insert into readings values (2001, '{"a": 1e999999}');
    analyze readings;
    update pg_class set reltuples = 1e6 where relname = 'readings'`);
  const page = await openAs('administrator', '/admin/data?source=shop&table=readings&query=spec.a != 1');

  await expect(status(page)).toContainText(/^The rows couldn’t be counted. The database says/);
  await expect(rowsAt(page, 1).first()).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 800 } });

  test('a tap on a value offers what its table allows', async ({ openAs }) => {
    const page = await openAs('administrator', '/admin/data?table=people');
    await rowsAt(page, 1).first().getByRole('gridcell').nth(1).tap();
    await expect(menuItems(page)).toHaveText(['Inspect object', 'Inspect property']);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
