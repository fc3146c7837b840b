import pg from 'pg';
import { button, expect, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';

const oddNames = [
  'end',
  `a"b'] --> [c`,
  '%%{init}%% #35; $$x$$',
  '<img src=x onerror=alert(1)>',
  '`**甲**`\n乙 fa:fa-car',
];

test('the schema and the graph show odd names as they are, and lead to other tables', async ({ openAs, shop }) => {
  for (const name of oddNames.map(pg.escapeIdentifier)) {
    await shop.sql(`create table ${name} (${name} integer primary key references tags)`);
  }
  const page = await openAs('administrator', '/admin/data?source=shop&table=products&tab=schema');
  const section = (name: string) => page.getByRole('region', { name, exact: true });
  const mermaidScript = page.locator('script[src*=mermaid]');

  await expect(section('Columns').getByRole('row', { name: 'sku' })).toHaveText(/character varying\(12\)\s*NoUnique/);
  await expect(section('Indexes')).toContainText('products_sku_key');
  expect(await seriousFaults(page)).toEqual([]);
  await button(section('Links to this table'), 'product_tags').click();
  await button(section('Columns'), 'tags').click();
  await expect(section('Links to this table').getByRole('button')).toHaveCount(oddNames.length + 1);
  await expect(mermaidScript).toHaveCount(0);

  await page.getByRole('tab', { name: 'Graph' }).click();
  const graph = section('Tables and links');
  await expect(button(graph, 'tags')).toBeInViewport();
  await expect(mermaidScript).toHaveCount(1);
  const titles = await graph.locator('svg button').allTextContents();
  expect(titles).toEqual(expect.arrayContaining(oddNames));
  expect(titles).not.toContain('visits_2025');
  await expect(graph.locator('img')).toHaveCount(0);
  expect(await seriousFaults(page)).toEqual([]);

  const width = async () => Math.round((await button(graph, 'tags').boundingBox())?.width ?? 0);
  await button(graph, 'Fit to view').click();
  await expect(button(graph, 'visits')).toBeInViewport();
  const fitted = await width();
  await button(graph, 'Zoom in').click();
  await expect.poll(width).toBeGreaterThan(fitted);
  await button(graph, 'Fit to view').click();
  await expect.poll(width).toBe(fitted);

  await page.getByText('Neighbours').click();
  await expect(graph.locator('svg button')).toHaveCount(oddNames.length + 2);
  await button(graph, 'end').click();
  await expect(page).toHaveURL(/table=end$/);
  await page.goBack();
  await button(graph, 'orders').press('Enter');
  await expect(page).toHaveURL(/table=orders$/);
});

test('views without links stand below the diagram, and leave it its size', async ({ openAs, shop }) => {
  const page = await openAs('administrator', '/admin/data?source=shop&table=products&tab=graph');
  const graph = page.getByRole('region', { name: 'Tables and links' });
  const heightOf = async (name: string) => Math.round((await button(graph, name).boundingBox())?.height ?? 0);
  await expect(button(graph, 'tags')).toBeInViewport();
  await button(graph, 'Fit to view').click();
  const fitted = await heightOf('tags');

  for (let n = 1; n <= 12; n++) await shop.sql(`create view report_${n} as select * from products`);
  await page.reload();
  await expect(page.getByRole('list', { name: 'Without links' }).getByText(/^report_/)).toHaveCount(12);
  await expect.poll(() => heightOf('tags')).toBe(fitted);
  expect(await heightOf('report_12')).toBeGreaterThan(fitted);
  await button(graph, 'report_12').click();
  await expect(page).toHaveURL(/table=report_12$/);
});
