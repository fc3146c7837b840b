import { cards, dialog, expect, heading, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';

test('on a phone, the menu closes on a choice, and payments are cards that show their amount', async ({ openAs }) => {
  const page = await openAs('employee', '/user/sessions');
  await page.setViewportSize({ width: 390, height: 844 });
  await page.getByRole('img', { name: 'menu' }).click();
  const drawer = dialog(page, 'Menu');
  await expect(drawer).toBeVisible();
  expect(await seriousFaults(page)).toEqual([]);

  await drawer.getByRole('link', { name: 'Payments' }).click();
  await expect(heading(page, 'Payments')).toBeVisible();
  await expect(drawer).toBeHidden();
  await expect(cards(page).first().getByText('¥')).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('table')).toBeHidden();
  expect(await seriousFaults(page)).toEqual([]);
});
