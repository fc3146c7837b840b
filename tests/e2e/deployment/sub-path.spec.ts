import { readFile } from 'node:fs/promises';
import {
  test as base,
  button,
  change,
  chooseFromAccountMenu,
  enterCode,
  expect,
  heading,
  menu,
  mobileOf,
  rows,
} from '../../support/e2e';
import { arrangeCompany, chineseInvoice, fillRequest } from '../payments/form';
import { expectRedAndBlue, heicPhoto, jpeg2000Scan } from '../payments/scans';

// nginx answers 404 outside this address, which the browser would report.
const test = base.extend<{ site: string }>({ site: ({ stack }, use) => stack.underSubPath(use) });

test('the same build works behind nginx under a sub-path', async ({ stack, site, apiAs, openBrowser }) => {
  const admin = await apiAs('administrator');
  await arrangeCompany(admin);
  const page = await openBrowser();
  const mobile = mobileOf('employee');

  await test.step('a deep link outlasts the sign-in', async () => {
    await page.goto(`${site}/payments/new`);
    await enterCode(page, mobile, await stack.issueCode(mobile));
    await expect(page).toHaveURL(`${site}/payments/new`);
    expect(await page.context().cookies()).toMatchObject([{ name: 'backdesk_session', path: '/desk' }]);
    expect(await page.evaluate(() => localStorage.getItem('backdesk.session'))).toBeNull();
  });

  await test.step('receipts are uploaded, drawn with their fonts and decoders, and downloaded', async () => {
    const invoice = chineseInvoice('invoice.pdf');
    await fillRequest(page, '100');
    await page.locator('input[type=file]').setInputFiles([invoice, heicPhoto('photo.heic'), jpeg2000Scan('scan.pdf')]);
    const characterMap = page.context().waitForEvent('response', (response) => response.url().endsWith('.bcmap'));
    await button(page, 'Save draft').click();
    expect((await characterMap).status()).toBe(200);
    await expect(page.getByRole('img', { name: 'View invoice.pdf' })).toBeVisible();
    for (const name of ['photo.heic', 'scan.pdf']) await expectRedAndBlue(page, name);
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download invoice.pdf').click()]);
    expect(await readFile(await download.path())).toEqual(invoice.buffer);
  });

  await test.step('the menu and a search keep the path', async () => {
    await menu(page).getByText('Projects').click();
    await page.getByRole('searchbox').fill('Atlas');
    await expect(page).toHaveURL(`${site}/projects?q=Atlas`);
    await expect(rows(page)).toHaveText([/Atlas/]);
    await expect(menu(page).locator('[aria-current="page"]')).toHaveText('Projects');
  });

  await test.step('changes arrive live, and signing out stays under the path', async () => {
    await page.goto(`${site}/people/5`);
    for (const name of ['Seen once', 'Seen twice']) {
      await change(admin, '/people/5', { name });
      await expect(heading(page, name)).toBeVisible();
    }
    await chooseFromAccountMenu(page, 'Sign out');
    await expect(page).toHaveURL(`${site}/user/login`);
    expect(await page.context().cookies()).toEqual([]);
  });
});
