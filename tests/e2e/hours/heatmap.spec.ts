import type { Locator, Page } from '@playwright/test';
import { button, change, expect, field, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';
import type { Stack } from '../../support/e2e/stack';

// Where midnight in UTC is still the day before.
test.use({ timezoneId: 'America/Los_Angeles' });

// A year of 53 weeks, for which the demo has no hours of its own.
const path = '/hours/heatmap?year=2020';

/** Renames somebody, and sets their hours in the first weeks of 2020, a fifth on each weekday. */
async function givePersonHours({ database }: Stack, name: string, hours: number[]): Promise<number> {
  const { rows } = await database.pool.query(
    `with person as (
       update people set name = $1, sort_name = lower($1), search_text = lower($1)
       where id = (select max(id) from people where active and name not like 'Probe %') returning id),
     weeks as (
       insert into timesheets (person_id, week_start, minutes, version)
       select id, date '2019-12-30' + 7 * (place::int - 1), hours * 60, 1
       from person, unnest($2::numeric[]) with ordinality as given (hours, place) where hours > 0 returning *)
     insert into time_entries (person_id, day, project_id, version, minutes)
     select person_id, week_start + day, (select min(id) from projects), 1, minutes / 5
     from weeks, generate_series(0, 4) day returning person_id`,
    [name, hours],
  );
  return rows[0].person_id;
}

async function addProbes(stack: Stack) {
  await givePersonHours(stack, 'Probe Ann', [30, 37.5, 50, 55, 60, 65, 70, 80]);
  await givePersonHours(stack, 'Probe Bo', [40, 0, 80]);
}

const cell = (page: Page, name: string) => page.getByRole('gridcell', { name });
const header = (page: Page, name: string) => page.getByRole('columnheader', { name, exact: true });
const names = (page: Page) => page.getByRole('rowheader', { name: /^Probe/ });

/** The hours of the cells that have a band's opaque colour. */
function coloured(grid: Locator) {
  return grid
    .getByRole('gridcell')
    .evaluateAll((cells) =>
      cells.filter((cell) => getComputedStyle(cell).backgroundColor.startsWith('rgb(')).map((cell) => cell.textContent),
    );
}

async function centreOf(locator: Locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error('The element is not drawn');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

test('bands, filters and sorting follow the pointer, live in the address and are reset', async ({ openAs, stack }) => {
  await addProbes(stack);
  const page = await openAs('administrator', `${path}&q=probe`);
  const grid = page.getByRole('grid');
  await expect(cell(page, 'Probe Ann, Week 1, 30 hours')).toHaveCSS('background-color', 'rgb(96, 170, 60)');
  await expect(cell(page, 'Probe Ann, Week 3, 50 hours')).toHaveCSS('background-color', 'rgb(255, 213, 213)');
  await expect(cell(page, 'Probe Ann, Week 8, 80 hours')).toHaveCSS('background-color', 'rgb(144, 9, 8)');
  await expect(cell(page, 'Probe Bo, Week 2, no hours')).toBeEmpty();
  await expect(cell(page, 'Average, Week 2,')).toHaveText('37.5');
  await expect(cell(page, 'Sum, Week 3,')).toHaveText('130');
  await expect(page.getByRole('rowheader', { name: 'Sum 2 people' })).toBeVisible();
  expect(await seriousFaults(page)).toEqual([]);

  await button(page, '37.5–50').hover();
  expect(await coloured(grid)).toEqual(['37.5', '40']);
  await page.setViewportSize({ width: 1440, height: 500 });
  await page.evaluate(() => scrollTo(0, 60));
  const handle = await centreOf(page.getByRole('slider').first());
  await page.mouse.move((await centreOf(button(page, '≥ 80'))).x, handle.y);
  expect(await coloured(grid)).toEqual(['80', '80']);

  await page.mouse.move(handle.x, handle.y);
  await page.mouse.down();
  await page.mouse.move((await centreOf(button(page, '65–70'))).x - 20, handle.y, { steps: 5 });
  await expect.poll(() => coloured(grid)).toEqual(['65', '70', '80', '80']);
  await page.mouse.up();

  await header(page, 'Total').click();
  await expect(names(page)).toHaveText([/Bo/, /Ann/]);
  await header(page, 'Total').click();
  await field(page, 'Over this many hours').fill('60');
  await page.getByLabel('Colour-blind-safe').check();
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.reload();
  await expect(names(page)).toHaveText([/Ann/]);
  await expect(header(page, 'Total')).toHaveAttribute('aria-sort', 'descending');
  await expect(cell(page, 'Probe Ann, Week 8,')).toHaveCSS('background-color', 'rgb(102, 44, 4)');
  expect(await coloured(grid)).toEqual(['65', '70', '80']);

  await cell(page, 'Probe Ann, Week 7,').click();
  await expect(page.getByRole('table', { name: 'Week 7' }).getByRole('row').last()).toHaveText('Total141414141470');
  expect(await seriousFaults(page)).toEqual([]);

  await button(page, 'Reset').click();
  await expect(page).toHaveURL(/heatmap$/);
  await expect(page.getByRole('searchbox')).toBeEmpty();
  await expect(page.getByRole('slider').first()).toHaveAttribute('aria-valuetext', '0 hours');
});

test('keys walk a grid that draws only what is in view, and a refresh moves nothing', async ({
  openAs,
  apiAs,
  stack,
}) => {
  await stack.database.pool.query('update people set hired_on = null');
  const personId = await givePersonHours(stack, 'Probe Ann', [30, 50]);
  const page = await openAs('administrator', `${path}&personId=${personId}`);
  const grid = page.getByRole('grid');
  await expect(page.getByRole('img', { name: 'Hours of Probe Ann in each week of 2020' })).toBeVisible();
  await expect(names(page)).toBeInViewport();
  expect(Number(await grid.getAttribute('aria-rowcount'))).toBeGreaterThan(60);
  expect(await grid.getByRole('row').count()).toBeLessThan(30);

  await cell(page, 'Probe Ann, Week 1,').click();
  await page.keyboard.press('ArrowRight');
  await expect(cell(page, 'Probe Ann, Week 2, 50 hours')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('table', { name: 'Week 2' })).toBeVisible();
  await page.keyboard.press('End');
  await expect(cell(page, 'Probe Ann, Week 53,')).toBeInViewport({ ratio: 0.9 });
  await expect(header(page, 'Weekly average')).toBeInViewport();
  await expect(cell(page, 'Sum, Week 53,')).toBeInViewport();
  await header(page, '53').hover();
  await expect(page.getByRole('tooltip')).toHaveText('Dec 28, 2020 – Jan 3, 2021');

  const scrolled = () => grid.evaluate(({ scrollTop, scrollLeft }) => [scrollTop, scrollLeft]);
  const before = await scrolled();
  await change(await apiAs('administrator'), `/people/${personId}`, { name: 'Probe Anna' });
  await expect(cell(page, 'Probe Anna, Week 53,')).toBeFocused();
  await expect(page.getByRole('row', { selected: true })).toContainText('Probe Anna');
  expect(await scrolled()).toEqual(before);

  await button(page, 'Close').click();
  await expect(cell(page, 'Probe Anna, Week 53,')).toBeFocused();

  await page.getByRole('link', { name: 'Settings' }).click();
  await field(page, 'Limit 2').fill('56');
  await expect(page.getByText('Enter every limit, each above the one before it.')).toBeVisible();
  await field(page, 'Limit 2').fill('52');
  await button(page, 'Save').click();
  await expect(page.getByText('The settings have been saved.')).toBeVisible();
  await page.goBack();
  await expect(button(page, '37.5–52')).toBeVisible();
});
