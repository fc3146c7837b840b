import { button, dialog, expect, heading, menu, rows, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';
import { addFair } from '../../support/e2e/requests';

test('the count, the cards, the chart and the budget follow requests without a reload', async ({ apiAs, openAs }) => {
  const { employee, finance, request, take } = await addFair(apiAs);
  const posters = await request('Posters', '100', 'submit');
  const lights = await request('Lights', '250', 'submit', 'handle', 'approve');
  const { total } = await employee('GET /payments?view=toDo');
  const page = await openAs('employee', '/home');
  const card = (name: string) => page.getByRole('region', { name });
  const bar = card('Budget use').getByRole('listitem').filter({ hasText: 'Fair' });
  const entry = menu(page).filter({ hasText: 'Payments' });
  await expect(entry).toHaveText(`Payments ${total}`);
  await expect(card('My requests').getByRole('listitem').first()).toHaveText(/Lights.*¥250.00Approved/);
  await expect(bar).toHaveText('Fair35% of ¥1,000.00Paid¥0.00Committed¥350.00Left¥650.00');

  const { version } = await finance(`GET /payments/${posters}`);
  await finance(`POST /payments/${posters}/return`, { version, comment: 'No invoice' });
  await expect(entry).toHaveText(`Payments ${total + 1}`);
  await expect(card('Returned to me')).toContainText('Posters');
  await expect(page.getByRole('link', { name: /^Requests to correct/ })).toHaveText(`Requests to correct${total + 1}`);
  await expect(bar).toContainText('Committed¥250.00Left¥750.00');

  await bar.getByRole('link').click();
  await expect(rows(page, 'Stand')).toContainText('1,000.00250.000.00750.00');
  await take(lights, 'pay');
  await expect(rows(page, 'Stand')).toContainText('1,000.000.00250.00750.00');
  await expect(button(rows(page, 'Stand'), 'Delete')).toHaveAccessibleDescription(/requests draw on this line/);
});

test('the palette opens pages, people, projects and requests by keyboard alone', async ({ apiAs, openAs }) => {
  const { projectId, request } = await addFair(apiAs);
  const id = await request('Fair posters', '100');
  const page = await openAs('employee', '/user/sessions');
  const options = page.getByRole('option');
  async function search(text: string, shortcut = 'Control+k') {
    await page.keyboard.press(shortcut);
    await expect(dialog(page, 'Search').getByRole('combobox')).toBeFocused();
    await page.keyboard.type(text);
  }

  await button(page, /^Search/).focus();
  await search('audit', 'Enter');
  await expect(page.getByText('Nothing found')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(button(page, /^Search/)).toBeFocused();

  await search('00005', 'Meta+k');
  await expect(options.first()).toContainText('00005');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL('/people/5');
  await expect(page.getByRole('region', { name: 'Projects' })).toContainText('custom_fair');
  await expect(page.getByRole('region', { name: 'Recent hours' }).getByRole('link').first()).toHaveText(/^Week \d+/);
  await expect(page.getByRole('region', { name: 'Payment requests' }).getByRole('listitem').first()).toContainText(
    'Fair posters',
  );

  await search('fair');
  await expect(options).toHaveText(['Fair custom_fair', `#${id} Fair posters ¥100.00 · Draft`]);
  expect(await seriousFaults(page)).toEqual([]);
  await page.keyboard.press('ArrowUp');
  await expect(options.last()).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(`/projects/${projectId}`);

  await search('deleg');
  await page.keyboard.press('Enter');
  await expect(heading(page, 'Delegations')).toBeVisible();
  await expect(button(page, 'Delegate approvals')).toHaveCount(0);
});
