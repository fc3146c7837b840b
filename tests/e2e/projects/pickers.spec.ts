import { change, dialog, expect, field, heading, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';

test('an owner and members are chosen among namesakes by keyboard alone', async ({ openAs, apiAs }) => {
  const admin = await apiAs('administrator');
  const first = await admin('POST /people', { name: 'Quinn Twin', staffNumber: 'Q-1' });
  const second = await admin('POST /people', { name: 'Quinn Twin', staffNumber: 'Q-2' });
  await change(admin, '/projects/1', { name: 'Atlas', memberIds: [3] });
  const page = await openAs('administrator', '/projects/1/edit');
  const { keyboard } = page;
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
  };
  const tabTo = (label: string) =>
    expect(async () => {
      await press('Tab');
      expect(await field(page, label).evaluate((element) => element.matches(':focus'))).toBe(true);
    }).toPass({ intervals: [0] });
  await expect(field(page, 'Name')).toBeFocused();

  await tabTo('Owner');
  await keyboard.type('quinn tw');
  await expect(page.getByText('2 in all')).toBeVisible();
  expect(await seriousFaults(page)).toEqual([]);
  await press('ArrowDown', 'Enter');
  await expect(page.getByRole('grid')).toBeHidden();

  await tabTo('Members');
  await press('Backspace', 'Enter');
  const picker = dialog(page, 'Choose members');
  await expect(picker.getByRole('searchbox')).toBeFocused();
  await keyboard.type('quinn tw');
  await expect(picker.getByText('2 in all')).toBeVisible();
  await tabTo('Select Quinn Twin (Q-1)');
  await press('Space');
  await expect(picker.getByRole('status')).toHaveText('1 selected');
  expect(await seriousFaults(page)).toEqual([]);
  await picker.getByRole('button', { name: 'OK' }).press('Enter');
  await expect(field(page, 'Members')).toBeFocused();

  await press('Enter');
  await expect(picker).toBeVisible();
  await press('Escape');
  await expect(field(page, 'Members')).toBeFocused();
  await tabTo('Description');
  await press('Enter');

  await expect(heading(page, 'Atlas')).toBeVisible();
  expect(await admin('GET /projects/1')).toMatchObject({ owner: { id: second.id }, members: [{ id: first.id }] });
});

test('the dropdown grows as it scrolls, with no row repeated or skipped, and tags collapse', async ({
  openAs,
  apiAs,
}) => {
  const admin = await apiAs('administrator');
  const { items } = await admin('GET /people?status=active&pageSize=60');
  const { members } = await change(admin, '/projects/1', { memberIds: items.map(({ id }) => id) });
  const page = await openAs('administrator', '/projects/1/edit');

  await page
    .getByText(/^\+\d+$/)
    .filter({ visible: true })
    .first()
    .hover();
  await expect(page.getByRole('tooltip')).toContainText(members[30].name);

  await field(page, 'Owner').click();
  const grid = page.getByRole('grid');
  const staffNumbers = grid.locator('tbody td:nth-child(2)');
  await expect(staffNumbers).toHaveCount(30);
  await admin('POST /people/deactivate', {
    ids: items
      .slice(0, 30)
      .map(({ id }) => id)
      .filter((id) => id > 5),
  });
  await grid.getByRole('columnheader', { name: 'Department' }).click();
  await page.mouse.wheel(0, 2000);

  await expect(staffNumbers).toHaveText(items.map(({ staffNumber }) => staffNumber));
});
