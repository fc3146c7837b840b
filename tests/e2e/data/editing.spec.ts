import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { button, choose, dialog, expect, field, rows, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';

async function fromMenu(page: Page, cell: string, action: string) {
  await page.getByRole('gridcell').filter({ hasText: cell }).first().click({ button: 'right' });
  await page.getByRole('menuitem', { name: action }).click();
}

test('an administrator creates a row, edits it against somebody else, and deletes it', async ({
  openAs,
  shop,
  problems,
}) => {
  problems.tolerate(/status of (400|409)/);
  await shop.sql(`
    create table returns (
      id serial primary key, reason text, "退款 a.b" numeric check ("退款 a.b" > 0), customer_id bigint references customers,
      order_id uuid, line smallint, foreign key (order_id, line) references order_lines,
      at timestamptz default now(), state order_status default 'new', boxes bigint[], label bytea, essay text);
    create table refunds (return_id integer references returns on delete cascade)`);
  const page = await openAs('administrator', '/admin/data?source=shop&table=returns');
  const refund = field(page, '退款 a.b');

  await button(page, 'New row').click();
  await field(page, 'reason').fill('Chipped');
  await refund.fill('-1');
  await choose(field(page, 'customer_id'), '9007199254740995');
  await choose(field(page, 'order_id, line → order_lines'), 'c4ca4238-a0b9');
  await field(page, 'at').fill('2026-03-15T09:30:00.000001+08:00');
  await field(page, 'boxes').fill('[[9007199254740993], [null]]');
  await page.locator('[type=file]').setInputFiles({ name: 'a', mimeType: 'image/png', buffer: Buffer.from([0, 255]) });
  await button(page, 'essay: NULL').click();
  await button(page, 'Save').click();
  await expect(refund).toHaveAccessibleDescription(/This breaks the rule/);
  await expect(refund).toBeFocused();
  expect(await seriousFaults(page)).toEqual([]);
  await refund.fill('12345678901234567890.5');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  const [created] = await shop.sql(`select *, at = '2026-03-15 01:30:00.000001Z' as exact from returns`);
  expect(created).toMatchObject({
    '退款 a.b': '12345678901234567890.5',
    customer_id: '9007199254740995',
    order_id: 'c4ca4238-a0b9-2382-0dcc-509a6f75849b',
    line: 2,
    exact: true,
    state: 'new',
    boxes: [['9007199254740993'], [null]],
    label: Buffer.from([0, 255]),
    essay: '',
  });

  await shop.sql(`update returns set essay = repeat('long ', 60000); insert into refunds select id from returns`);
  await fromMenu(page, 'long long', 'Edit object');
  await expect(button(page, 'essay: Keep')).toHaveAttribute('aria-pressed', 'true');
  await field(page, 'reason').fill('Broken');
  await button(page, 'boxes: NULL').click();
  await page.keyboard.press('Escape');
  await button(page, 'Keep editing').click();
  await shop.sql(`update returns set reason = 'Late', state = 'paid'`);
  await button(page, 'Save').click();
  await expect(page.getByRole('alert').getByRole('row', { name: 'reason' })).toHaveText('reasonLateBroken');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(await shop.sql('select reason, state, boxes, length(essay) from returns')).toEqual([
    { reason: 'Broken', state: 'paid', boxes: null, length: 300_000 },
  ]);

  await fromMenu(page, 'Broken', 'Delete');
  const question = dialog(page, `Delete returns ${created?.id} · Broken?`);
  await expect(question).toContainText('1 row of refunds will be deleted too');
  await button(question, 'Delete').click();
  await expect.poll(() => shop.sql('select from returns')).toEqual([]);

  await page.goto('/admin/audit?recordType=sourceRows');
  await button(rows(page, 'boxes'), 'Details').click();
  await expect(page.getByRole('dialog').getByRole('row', { name: 'boxes' })).toHaveText(
    'boxes[["9007199254740993"],[null]]NULL',
  );
});

test('the inspector opens JSON and follows links, by keyboard too', async ({ openAs, shop }) => {
  await shop.sql(`update products set details = '{"big": [12345678901234567890]}' where id = 1`);
  const page = await openAs('administrator', '/admin/data?source=shop&table=products');
  const line = (name: RegExp) => page.getByRole('treeitem', { name });
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  await fromMenu(page, 'Small teapot', 'Inspect object');
  await expect(line(/^products 1/)).toBeFocused();
  await line(/^details/).click();
  await press('ArrowRight', 'ArrowRight', 'ArrowDown');
  await expect(field(page, 'Value')).toHaveValue('12345678901234567890');
  await line(/^picture/).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page.getByRole('dialog'), 'Download').click(),
  ]);
  expect(await readFile(await download.path())).toHaveLength(640);

  await line(/^category_id/).click();
  await expect(line(/^name "Tea ware"/)).toBeVisible();
  expect(await seriousFaults(page)).toEqual([]);
  await press('ArrowDown', 'Enter');
  const category = dialog(page, 'categories 3 · Tea ware');
  await expect(line(/^categories 3/).and(page.locator('[aria-level="1"]'))).toBeFocused();
  await press('End', 'Enter');
  await expect(line(/^products \d/)).toHaveCount(8);

  await line(/^name/).click();
  await button(category, 'Edit').click();
  await field(page, 'name').fill('Teapots');
  await button(page, 'Save').click();
  await button(dialog(page, 'categories 3 · Teapots'), 'Back').click();
  await expect(button(dialog(page, 'products 1 · Small teapot'), 'Forward')).toBeEnabled();
  await press('Escape');

  await fromMenu(page, 'Small teapot', 'Delete');
  await expect(dialog(page, /can’t be deleted/)).toContainText(/\d+ rows of order_lines must first be deleted/);
});
