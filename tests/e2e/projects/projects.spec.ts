import { button, change, choose, dialog, expect, fact, field, heading, rows, test } from '../../support/e2e';

test('a project is created with its budget, after a clash of codes, and its code is copied on plain http', async ({
  openAs,
  apiAs,
  problems,
}) => {
  problems.tolerate(/status of 409/);
  const taken = (await (await apiAs('administrator'))('GET /projects/1')).code;
  const page = await openAs('departmentHead', '/projects/new');
  const [name, code] = [field(page, 'Name'), field(page, 'Code')];
  await expect(code).toHaveValue(/^[a-z\d]{6}$/);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);

  const suffix = taken.slice('custom_'.length).toUpperCase();
  await code.fill(suffix);
  await button(page, 'Copy').click();
  await expect(page.getByText(`Copied custom_${suffix}`)).toBeVisible();
  await name.press('Control+V');
  await expect(name).toHaveValue(`custom_${suffix}`);
  await code.press('Control+V');
  await expect(code).toHaveValue(suffix);

  await name.fill('<b>Atlas</b>');
  await button(page, 'Add at end').click();
  await page.getByRole('textbox', { name: /^Title/ }).fill('Servers');
  await page.getByRole('textbox', { name: /^Amount/ }).fill('1,234.5');
  await button(page, 'Save').click();
  await expect(code).toHaveAccessibleDescription(/Another project has this code/);
  await button(page, /^Use custom_\w{6} instead$/).click();
  const free = await code.inputValue();
  await button(page, 'Save').dblclick();

  await expect(heading(page, '<b>Atlas</b>')).toBeVisible();
  await expect(fact(page, 'Code')).toHaveText(`custom_${free}`);
  await expect(rows(page, 'Servers')).toContainText('1,234.50');
});

test('the list keeps its view in the address, and a project is archived and restored', async ({ openAs, apiAs }) => {
  const { owner } = await change(await apiAs('administrator'), '/projects/2', { name: '区块链', status: 'onHold' });
  const page = await openAs('administrator', '/projects?sort=code&order=desc');
  await page.getByRole('searchbox').fill('qukuai');
  await choose(field(page, 'Status'), 'On hold');
  await choose(field(page, 'Owner or member'), owner.staffNumber);
  await expect(page).toHaveURL(/(?=.*sort=code)(?=.*q=qukuai)(?=.*status=onHold)(?=.*personId=5)/);
  await expect(rows(page)).toHaveCount(1);

  await button(rows(page), 'Archive').click();
  await button(dialog(page, 'Archive 区块链?'), 'Archive').click();
  await expect(rows(page)).toHaveCount(0);
  await choose(field(page, 'Archive'), 'Including archived');
  await rows(page).getByRole('link').click();
  await expect(page.getByText('This project is archived and read-only.')).toBeVisible();
  await expect(button(page, 'Edit')).toHaveCount(0);
  await button(page, 'Restore').click();

  await button(page, 'History').click();
  await button(rows(page, 'Restored'), 'Details').click();
  await expect(dialog(page, '区块链')).toContainText(/StatusOn holdOn hold.*ArchivedYesNo/);
});

test('an owner edits a project with an earlier prefix and members out of sight, through a conflict', async ({
  openAs,
  apiAs,
  problems,
}) => {
  problems.tolerate(/status of 409/);
  const admin = await apiAs('administrator');
  await change(admin, '/settings', { projectCodePrefix: 'P.' });
  const { code, members } = await change(admin, '/projects/2', { name: 'Atlas', memberIds: [3] });
  const page = await openAs('employee', '/projects/2');
  await button(page, 'Edit').first().click();
  await expect(page.getByTitle(members[0].name)).toBeVisible();

  await expect(field(page, 'Code')).toHaveValue(code);
  await field(page, 'Code').fill('new');
  await button(page, `Keep ${code}`).click();
  await field(page, 'Name').fill('Beacon');
  await button(page, 'Cancel').click();
  await button(dialog(page, 'Discard your changes?'), 'Keep editing').click();

  await change(admin, '/projects/2', { status: 'completed', memberIds: [3, 4] });
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText(/StatusCompletedActive.*Members.*\(00004\)/);
  await button(page, 'Save').click();

  await expect(heading(page, 'Beacon')).toBeVisible();
  expect(await admin('GET /projects/2')).toMatchObject({ code, status: 'completed', memberCount: 2 });
});
