import type { Page } from '@playwright/test';
import { button, dialog, expect, field, heading, holdRequests, menu, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';
import { addProjects } from './timesheets';

test.use({ timezoneId: 'America/Los_Angeles' });

const totals = (page: Page) => page.getByRole('row', { name: /^Total/ }).getByRole('cell');

function paste(page: Page, text: string) {
  return page.locator(':focus').evaluate((cell, block) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', block);
    cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test('week 53 is filled by keyboard and by pasting in Los Angeles, and every hour stays on its day', async ({
  apiAs,
  openAs,
}) => {
  const { atlas, boreas, read, record, empty } = await addProjects(apiAs);
  await Promise.all([empty('2026-12-21'), empty('2026-12-28')]);
  await record(atlas, '2026-12-27', 60);
  const page = await openAs('employee', '/hours?week=2027-01-01');
  const { keyboard } = page;
  await expect(page.getByRole('heading', { name: 'Week 53, 2026' })).toBeVisible();
  await expect(page.getByText('Dec 28 – Jan 3')).toBeVisible();

  // Still Sunday in this browser, and already Monday in the company's Shanghai.
  await page.clock.setSystemTime('2026-12-27T20:00:00Z');
  expect(await page.evaluate(() => new Date().getHours())).toBe(12);
  await button(page, 'This week').click();
  await expect(page).toHaveURL('/hours?week=2026-12-28');
  await expect(page.locator('[aria-current=date]')).toHaveText('Mon Dec 28');

  // The empty week starts with last week's project.
  await button(page, 'Remove Atlas').click();
  await button(page, 'Copy last week’s rows').click();
  await expect(field(page, 'Atlas, Mon, Dec 28')).toBeFocused();
  await keyboard.type('7,5\n7:30\n7h30\n');
  await keyboard.insertText('７．５');
  await keyboard.press('Tab');
  await keyboard.type('8');
  await keyboard.press('Shift+Enter');
  await keyboard.type('Release\n');
  await expect(field(page, 'Atlas, Fri, Jan 1')).toBeFocused();
  await expect(page.getByRole('list', { name: 'Notes' })).toHaveText('Fri, Jan 1 · Atlas Release');

  await field(page, 'Add a project').fill('Boreas');
  await page.getByRole('grid').getByText('custom_boreas').click();
  await expect(field(page, 'Boreas, Mon, Dec 28')).toBeFocused();
  await paste(page, '1\n2\n');
  await expect(page.getByText(/Nothing was pasted: the block is 2 × 1/)).toBeVisible();
  for (const key of ['ArrowUp', ...Array(5).fill('ArrowRight')]) await keyboard.press(key);
  const saves = await holdRequests(page, /weeks\/2026-12-28$/);
  await paste(page, '1\t\r\n0:20\t2\r\n');
  await expect(totals(page)).toHaveText(['7:30', '7:30', '7:30', '7:30', '8:00', '1:20', '2:00', '41:20 h']);
  await expect(page.getByText('Saving…')).toBeVisible();

  await button(page, 'Submit week').click();
  saves.release();
  await expect(button(page, 'Withdraw')).toBeVisible();
  await expect(field(page, 'Atlas, Fri, Jan 1')).not.toBeEditable();
  const week = await read('2027-01-01');
  expect(week).toMatchObject({ status: 'submitted', minutes: 2480, week: { year: 2026, week: 53 } });
  expect(week.entries.slice(4)).toMatchObject([
    { projectId: atlas, day: '2027-01-01', minutes: 480, note: 'Release' },
    { projectId: atlas, day: '2027-01-02', minutes: 60 },
    { projectId: boreas, day: '2027-01-02', minutes: 20 },
    { projectId: boreas, day: '2027-01-03', minutes: 120 },
  ]);
  await button(page, 'Withdraw').click();
  await expect(field(page, 'Atlas, Fri, Jan 1')).toBeEditable();
});

test('what is unreadable, refused or stale stays in its cell with the reason', async ({ apiAs, openAs, problems }) => {
  problems.tolerate(/status of 409/);
  const { atlas, boreas, read, record } = await addProjects(apiAs);
  // The clocks of Los Angeles went forward on this Sunday.
  await record(atlas, '2021-03-14', 20 * 60);
  await record(boreas, '2021-03-08', 60);
  const page = await openAs('employee', '/hours?week=2021-03-14');
  const { keyboard } = page;
  const [monday, saturday, sunday] = ['Mon, Mar 8', 'Sat, Mar 13', 'Sun, Mar 14'].map((day) =>
    field(page, `Boreas, ${day}`),
  );

  await saturday.click();
  await paste(page, '3\t5');
  await expect(sunday).toHaveAccessibleDescription(/25:00 hours on 2021-03-14/);
  await expect(sunday).toHaveValue('5');
  await expect(page.getByText('1 not saved')).toBeVisible();
  await field(page, 'Atlas, Sun, Mar 14').fill('19');
  await keyboard.press('Enter');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();

  // No pause saves text that is unfinished.
  await monday.fill('6:');
  await record(boreas, '2021-03-08', 120);
  await record(atlas, '2021-03-09', 240);
  await expect(field(page, 'Atlas, Tue, Mar 9')).toHaveValue('4');
  await keyboard.type('30');
  await keyboard.press('ArrowRight');
  await keyboard.type('sick\n');
  await expect(monday).toHaveValue('6:30');
  await expect(monday).toHaveAccessibleDescription('Meanwhile this was changed elsewhere, to 2 h.');
  await expect(field(page, 'Boreas, Tue, Mar 9')).toHaveAccessibleDescription(/“sick” isn’t a number of hours/);
  expect(await seriousFaults(page)).toEqual([]);

  await button(page, 'Submit week').click();
  await expect(page.getByText(/Correct or discard them/)).toBeVisible();
  await button(page, 'Next week').click();
  await page.getByRole('tab', { name: 'Hours' }).press('Delete');
  await button(dialog(page, 'Discard your changes?'), 'Keep editing').click();
  await page.getByRole('link', { name: 'Show' }).click();

  await page.setViewportSize({ width: 390, height: 844 });
  await button(page, 'Save mine').click();
  await button(page, 'Discard mine').click();
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await expect(sunday).toBeInViewport({ ratio: 1 });
  expect((await read('2021-03-08')).entries.map(({ day, minutes }) => `${day} ${minutes}`)).toEqual([
    '2021-03-08 390',
    '2021-03-09 240',
    '2021-03-13 180',
    '2021-03-14 1140',
    '2021-03-14 300',
  ]);

  await page.setViewportSize({ width: 1440, height: 900 });
  await monday.fill('7');
  await menu(page).getByText('Home').click();
  await expect(heading(page, /^Hello/)).toBeVisible();
  await expect.poll(async () => (await read('2021-03-08')).entries[0].minutes).toBe(420);
});

test('a cell that is never left is saved after a pause, on Back, and when the tab is hidden or closed', async ({
  apiAs,
  openAs,
}) => {
  const { atlas, read, record } = await addProjects(apiAs);
  await record(atlas, '2021-05-03', 480);
  const page = await openAs('employee', '/home');
  const { keyboard } = page;
  const monday = field(page, 'Atlas, Mon, May 3');
  const saved = () => expect.poll(async () => (await read('2021-05-03')).entries[0]);
  await menu(page).getByText('Hours', { exact: true }).click();
  await page.getByPlaceholder('Go to a day').fill('2021-05-03');
  await keyboard.press('Enter');

  await monday.focus();
  await keyboard.type('7.');
  await saved().toMatchObject({ minutes: 420 });
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await keyboard.type('5');
  await saved().toMatchObject({ minutes: 450 });
  await keyboard.press('Escape');
  await saved().toMatchObject({ minutes: 480 });
  await expect(monday).toHaveValue('8');

  await keyboard.press('Shift+Enter');
  await keyboard.type('Two ');
  await saved().toMatchObject({ note: 'Two' });
  await keyboard.type('words');
  await saved().toMatchObject({ note: 'Two words' });

  // From here on no pause ends.
  await page.evaluate(() => {
    const { setTimeout: wait } = window;
    window.setTimeout = (work, delay, ...rest) => (delay === 1000 ? 0 : wait(work, delay, ...rest));
  });
  await monday.fill(':30');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await saved().toMatchObject({ minutes: 30 });

  await monday.fill('5');
  await page.goBack();
  await expect(heading(page, /^Hello/)).toBeVisible();
  await saved().toMatchObject({ minutes: 300 });

  await page.goForward();
  await expect(monday).toHaveValue('5');
  await monday.fill('6');
  page.on('dialog', (question) => question.dismiss());
  await Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]);
  await saved().toMatchObject({ minutes: 360 });
});
