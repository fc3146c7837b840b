import { button, change, dialog, expect, field, heading, rows, test } from '../../support/e2e';

test('a live refresh leaves the scroll position, the selection and an open editor alone', async ({ openAs, apiAs }) => {
  const admin = await apiAs('administrator');
  const page = await openAs('hr', '/people?sort=staffNumber&order=asc&pageSize=8');
  await page.setViewportSize({ width: 1440, height: 400 });
  await rows(page, '00008').getByRole('checkbox').check();
  await rows(page, '00007').getByRole('spinbutton').focus();
  const scrollY = await page.evaluate(() => window.scrollY);
  expect(scrollY).toBeGreaterThan(0);

  await change(admin, '/people/7', { title: 'First change' });
  await expect(rows(page, '00007')).toContainText('First change');
  await expect(rows(page, '00007').getByRole('spinbutton')).toBeFocused();
  expect(await page.evaluate(() => window.scrollY)).toBe(scrollY);

  await button(rows(page, '00006'), 'Edit').click();
  const title = field(dialog(page, /^Edit /), 'Title');
  await title.fill('Half typed');
  await change(admin, '/people/7', { title: 'Second change' });
  await expect(rows(page, '00007')).toContainText('Second change');
  await expect(title).toHaveValue('Half typed');
  await expect(title).toBeFocused();
  await expect(rows(page, '00008').getByRole('checkbox')).toBeChecked();
});

test('tabs share one stream, which outlives the first of them and catches up after a break', async ({
  openAs,
  apiAs,
  stack,
  problems,
}) => {
  // The break may cut off a request that is under way.
  problems.tolerate(/net::ERR_/);
  const hr = await apiAs('hr');
  const streamsOpened = () => stack.server.output().match(/"route":"\/api\/v1\/events"/g)?.length ?? 0;
  const openedBefore = streamsOpened();
  const first = await openAs('finance', '/people/5');
  const second = await first.context().newPage();
  await second.goto('/people/5');

  for (const name of ['Seen once', 'Seen twice']) {
    await change(hr, '/people/5', { name });
    for (const tab of [first, second]) await expect(heading(tab, name)).toBeVisible();
  }
  await first.close();
  await change(hr, '/people/5', { name: 'Seen alone' });
  await expect(heading(second, 'Seen alone')).toBeVisible();
  expect(streamsOpened() - openedBefore).toBe(1);

  await stack.withoutNginx(() => change(hr, '/people/5', { name: 'Missed' }));
  await expect(heading(second, 'Missed')).toBeVisible();
});
