import { button, change, choose, dialog, expect, field, heading, rows, test } from '../../support/e2e';

test('a person is added, with errors beside their fields, then deactivated and reactivated', async ({
  openAs,
  problems,
}) => {
  problems.tolerate(/status of (400|409)/);
  const name = '<b>Ada</b> & {Co}';
  const page = await openAs('hr', '/people?q=X-1');
  await button(page, 'Add person').click();
  const form = dialog(page, 'Add person');
  await button(form, 'Save').click();
  await expect(field(form, 'Name')).toHaveAccessibleDescription('Enter a name.');

  await field(form, 'Name').fill(name);
  await field(form, 'Mobile').fill('12345');
  await field(form, 'Email').fill('ada');
  await button(form, 'Save').click();
  await expect(field(form, 'Mobile')).toHaveAccessibleDescription(/11 digits/);
  await expect(field(form, 'Email')).toHaveAccessibleDescription(/email/i);
  await expect(field(form, 'Mobile')).toBeFocused();

  await field(form, 'Mobile').fill('+44 7400 123456');
  await field(form, 'Email').fill('ada@example.com');
  await field(form, 'Staff no.').fill('00005');
  await button(form, 'Save').click();
  await expect(field(form, 'Staff no.')).toHaveAccessibleDescription(/Somebody else/);
  await expect(field(form, 'Email')).not.toHaveAccessibleDescription(/email/i);

  await page.keyboard.press('Escape');
  await button(dialog(page, 'Discard your changes?'), 'Keep editing').click();
  await field(form, 'Staff no.').fill('X-1');
  await choose(field(form, 'Department'), '财务部');
  await field(form, 'Hired on').fill('2026/3/5');
  await field(form, 'Grade').fill('0');
  await button(form, 'Save').dblclick();
  await expect(page.getByText(`${name} has been added.`)).toBeVisible();

  await rows(page).getByRole('link', { name }).click();
  await expect(heading(page, name)).toBeVisible();
  await expect(page.locator('.ant-pro-descriptions')).toHaveText(
    /财务部.*\+447400123456.*X-1.*ada@example\.com.*Title-.*2026-03-05.*Grade0/,
  );
  await button(page, 'Deactivate').click();
  await button(dialog(page, `Deactivate ${name}?`), 'Deactivate').click();
  await expect(page.getByText('Deactivated', { exact: true })).toBeVisible();
  await button(page, 'Reactivate').click();
  await expect(page.getByText('Active', { exact: true })).toBeVisible();
});

test('saving from the dialog keeps the fields that it does not show', async ({ openAs, apiAs }) => {
  const admin = await apiAs('administrator');
  const grants = { 'people.read': 'all', 'people.write': 'all', 'departments.read': 'all' };
  const clerk = await admin('POST /roles', { name: 'Clerk', grants });
  await change(admin, '/people/3', { roleIds: [clerk.id] });
  const before = await admin('GET /people/5');

  const page = await openAs('finance', '/people/5');
  await button(page, 'Edit').click();
  const form = dialog(page, `Edit ${before.name}`);
  await field(form, 'Title').fill('Archivist');
  // The Enter that ends a Chinese composition must not save the form.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Input.imeSetComposition', { text: 'dang', selectionStart: 4, selectionEnd: 4 });
  await devTools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await devTools.send('Input.insertText', { text: '档' });
  await field(form, 'Email').clear();
  for (const label of ['Mobile', 'Grade', 'Roles']) await expect(field(form, label)).toBeHidden();
  await field(form, 'Email').press('Enter');
  await expect(form).toBeHidden();

  expect(await admin('GET /people/5')).toEqual({
    ...before,
    title: 'Archivist档',
    email: null,
    version: before.version + 1,
  });
});

test('two overlapping edits show both sides, and lose neither', async ({ openAs, apiAs, problems }) => {
  problems.tolerate(/status of 409/);
  const admin = await apiAs('administrator');
  const page = await openAs('hr', '/people?q=13800000005');
  await button(rows(page), 'Edit').click();
  const form = dialog(page, /^Edit /);
  await field(form, 'Title').fill('Mine');
  await change(admin, '/people/5', { title: 'Theirs', email: 'theirs@example.com' });
  await expect(rows(page)).toHaveText([/Theirs/]);

  await button(form, 'Save').click();
  await expect(form.getByRole('row', { name: 'Title' }).getByRole('cell')).toHaveText(['Theirs', 'Mine']);
  await expect(field(form, 'Title')).toHaveValue('Mine');
  await expect(field(form, 'Email')).toHaveValue('theirs@example.com');

  await button(form, 'Save').click();
  await expect(form).toBeHidden();
  expect(await admin('GET /people/5')).toMatchObject({ title: 'Mine', email: 'theirs@example.com' });
});

test('deactivating a head shows first what they leave behind', async ({ apiAs, openAs }) => {
  const { departments, steps } = await (await apiAs('hr'))('GET /handover?personIds=2');
  const page = await openAs('administrator', '/people/2');
  await button(page, 'Deactivate').click();
  await expect(page.getByRole('dialog').getByRole('listitem')).toContainText([
    `Head of ${departments[0].name}`,
    `${steps} approvals go to the head above`,
  ]);
});
