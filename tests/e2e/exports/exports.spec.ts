import { readFile } from 'node:fs/promises';
import type { Locator } from '@playwright/test';
import { button, dialog, expect, field, holdRequests, rows, test } from '../../support/e2e';
import { readCsv, readSheet } from '../../support/spreadsheets';

async function download(target: Locator) {
  const [file] = await Promise.all([target.page().waitForEvent('download'), target.click()]);
  expect(file.url()).toMatch(/^http:/);
  return { name: file.suggestedFilename(), content: await readFile(await file.path()) };
}

test('a list, a selection, the heatmap and my hours are saved as files, and a failure is not', async ({
  openAs,
  apiAs,
  problems,
}) => {
  const { total } = await (await apiAs('finance'))('GET /people?status=active');
  const page = await openAs('finance', '/people?sort=staffNumber');
  const choice = (name: string) => page.getByRole('menuitem', { name });

  const held = await holdRequests(page, '**/exports/people?*');
  await button(page, 'Export').click();
  const arriving = download(choice('Excel'));
  await expect(button(page, 'Export')).toHaveAttribute('aria-busy', 'true');
  held.release();
  const everybody = await arriving;
  expect(everybody.name).toMatch(/^People [\d-]{10}\.xlsx$/);
  expect((await readSheet(everybody.content)).records).toHaveLength(total);

  await rows(page, '00002').getByRole('checkbox').check();
  await page.getByRole('searchbox').fill('00005');
  await expect(rows(page, '00002')).toBeHidden();
  await rows(page, '00005').getByRole('checkbox').check();
  await button(page, 'Export selection').click();
  const selection = readCsv((await download(choice('CSV'))).content);
  expect(selection.map((person) => person['Staff number'])).toEqual(['00002', '00005']);

  await page.goto('/hours/heatmap?q=00003');
  await button(page, 'Export').click();
  const heatmap = await readSheet((await download(choice('Heatmap, as Excel'))).content);
  expect(heatmap.records).toMatchObject([{ 'Staff number': '00003' }, { Name: 'Total' }, { Name: 'Average' }]);

  await page.goto('/people');
  await button(page, '切换到中文').click();
  await button(page, '导出').click();
  expect((await download(choice('CSV'))).name).toMatch(/^人员 /);
  await button(page, /English/).click();

  problems.tolerate(/status of 4\d\d .*exports\/hours/);
  await page.goto('/hours');
  await button(page, 'Export').click();
  const period = dialog(page, 'Export my hours');
  await field(period, 'Last day').fill('2020-01-01');
  await page.keyboard.press('Enter');
  await button(period, 'CSV (.csv)').click();
  await expect(page.getByText("The last day can't come before the first.")).toBeVisible();
  await button(period, 'Last month').click();
  const mine = readCsv((await download(button(period, 'CSV (.csv)'))).content);
  expect([...new Set(mine.map((entry) => entry['Staff number']))]).toEqual(['00003']);
});
