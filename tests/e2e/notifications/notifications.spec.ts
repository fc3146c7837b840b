import { button, dialog, expect, field, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';
import { addFair } from '../../support/e2e/requests';

test('the bell counts what happens as it does, and leads to the request', async ({ apiAs, openAs }) => {
  const { employee, request, take } = await addFair(apiAs);
  await employee('POST /notifications/read', {});
  const id = await request('Posters', '100', 'submit', 'handle');
  const page = await openAs('employee', '/home');
  await expect(button(page, 'Notifications')).toBeVisible();

  await take(id, 'approve');
  await take(id, 'pay');
  await button(page, 'Notifications: 2 unread').click();

  const drawer = dialog(page, 'Notifications');
  await expect(drawer).toContainText('Mail isn’t set up');
  await expect(drawer.getByRole('link')).toContainText([/^Paid#\d+ Posters · 100\.00 CNY/, /^Approved by /]);
  expect(await seriousFaults(page)).toEqual([]);
  await drawer.getByRole('link', { name: 'Paid #' }).click();
  await expect(page).toHaveURL(`/payments/${id}`);
  await button(page, 'Notifications: 1 unread').click();
  await button(drawer, 'Mark all as read').click();
  await expect(drawer.getByRole('img', { name: 'Unread' })).toHaveCount(0);
});

test('mail follows its reader’s choices, and an administrator sees when it fails', async ({
  apiAs,
  openAs,
  stack,
  problems,
}) => {
  problems.tolerate(/status of 502/);
  const { employee, head, request } = await addFair(apiAs);
  const preferences = (api) => api('GET /notifications/preferences');

  await stack.withMail(async (site, smtp) => {
    const page = await openAs('employee', `${site}/home`);
    await button(page, /^Notifications/).click();
    await page.getByRole('radio', { name: 'Daily at 8:00' }).click();
    await expect(page.getByRole('radio', { name: 'Daily at 8:00' })).toBeChecked();
    await page.keyboard.press('Escape');
    await button(page, /中文/).click();
    await expect.poll(() => preferences(employee)).toMatchObject({ mail: 'daily', language: 'zh-CN' });
    await page.close();

    const { address } = await preferences(head);
    smtp.refused.add(address);
    const admin = await openAs('administrator', `${site}/home`);
    await request('Posters', '100', 'submit', 'handle');
    await expect(admin.getByText('Mail to 1 person hasn’t gone out.')).toBeVisible();
    await admin.getByRole('link', { name: 'Details' }).click();
    await expect(admin.getByRole('alert').filter({ hasText: address })).toContainText('No such mailbox');

    await field(admin, 'Address for a test mail').fill(address);
    await button(admin, 'Send a test mail').click();
    await expect(admin.getByText(/^The mail wasn't sent\./)).toBeVisible();
    await admin.close();
  });
});
