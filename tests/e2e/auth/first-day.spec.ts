import { button, dialog, enterCode, expect, field, heading, menu, rows, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';

test('on an empty database, an administrator follows the guide and adds a colleague, who signs in and sees less', async ({
  emptyStack,
  openBrowser,
}) => {
  await emptyStack.run('admin', 'add', '--mobile', '139 1234 0001', '--name', '王芳');
  const admin = await openBrowser();
  await admin.goto(emptyStack.url);
  await enterCode(admin, '13912340001', await emptyStack.run('login-code', '13912340001'));
  await expect(heading(admin, 'Hello, 王芳')).toBeVisible();
  await expect(menu(admin)).toContainText(['Home', 'People', 'Roles', 'Audit log', 'Settings']);

  const guide = admin.getByRole('region', { name: 'Set up Backdesk' });
  await expect(guide).toContainText('0 of 4 done');
  await expect(guide.getByRole('note')).toContainText('turn on strict controls');
  await button(guide, 'Send me a test message').click();
  const logged = await emptyStack.server.printed(/"mobile":"\+8613912340001","code":"(\d+)"/);
  await expect(guide.getByRole('alert')).toContainText(`the code ${logged} is in the server’s log`);
  await button(guide, 'Open the settings').click();
  await field(admin, 'Company name').fill('Acme');
  await button(admin, 'Save').click();
  await expect(admin.getByText('The settings have been saved.')).toBeVisible();

  await menu(admin).getByText('People').click();
  await button(admin, 'Add person').click();
  const form = dialog(admin, 'Add person');
  await field(form, 'Name').fill('Omar Haddad');
  await field(form, 'Mobile').fill('139 1234 0002');
  await button(form, 'Save').click();
  await expect(rows(admin)).toHaveText([/Omar Haddad.*139 1234 0002.*Employee/, /王芳.*Administrator/]);

  await menu(admin).getByText('Home').click();
  await expect(guide).toContainText('2 of 4 done');
  expect(await seriousFaults(admin)).toEqual([]);
  await button(guide, 'Hide').click();
  await expect(guide).toBeHidden();

  const colleague = await openBrowser();
  await colleague.goto(emptyStack.url);
  await expect(colleague.getByText('Sign in with your mobile number')).toBeVisible();
  await expect(colleague.getByText('Demo accounts')).toBeHidden();
  await field(colleague, 'Mobile number').fill('13912340002');
  await button(colleague, 'Send code').click();
  await expect(field(colleague, 'Code')).toBeFocused();
  await colleague.keyboard.type(await emptyStack.server.printed(/"mobile":"\+8613912340002","code":"(\d+)"/));
  await colleague.keyboard.press('Enter');
  await expect(heading(colleague, 'Hello, Omar Haddad')).toBeVisible();
  await expect(menu(colleague)).toContainText(['Home', 'People']);
  await expect(colleague.getByText('Administration')).toBeHidden();

  await menu(colleague).getByText('People').click();
  await expect(rows(colleague)).toHaveText([/Omar Haddad/]);
  await expect(button(colleague, 'Add person')).toBeHidden();
  await expect(button(colleague, 'Edit')).toBeHidden();
});
