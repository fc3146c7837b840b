import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { button, expect, field, heading, holdRequests, test } from '../../support/e2e';
import { handOver, picture, type TestFile } from '../../support/e2e/files';
import { arrangeCompany, chineseInvoice, fillRequest } from './form';
import { expectRedAndBlue, heicPhoto, jpeg2000Scan } from './scans';

const zone = (page: Page) => button(page, /^Choose files/);
const fileRow = (page: Page, name: string) => page.getByRole('listitem').filter({ hasText: name });

async function pick(page: Page, files: TestFile[]) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), zone(page).click()]);
  await chooser.setFiles(files);
}

test('three files picked at once stay three, through a failure, and are previewed and downloaded', async ({
  openAs,
  apiAs,
  problems,
}) => {
  problems.tolerate(/ERR_FAILED/, /status of 404/);
  await arrangeCompany(await apiAs('administrator'));
  const invoice = chineseInvoice('发票 (1).pdf');
  const page = await openAs('employee', '/payments/new');
  await fillRequest(page, '100');

  await page.route(/files\?name=taxi/, (route) => route.abort(), { times: 1 });
  await pick(page, [invoice, picture('taxi.png'), picture('hotel.png')]);
  await expect(fileRow(page, 'hotel.png')).toContainText('KB');
  await expect(fileRow(page, 'taxi.png').getByRole('alert')).toBeVisible();
  await button(page, 'Retry taxi.png').click();
  const characterMap = page.context().waitForEvent('response', (response) => response.url().endsWith('.bcmap'));
  await button(page, 'Save draft').click();

  await expect(page.getByRole('img', { name: /^View / })).toHaveCount(3);
  expect((await characterMap).status()).toBe(200);
  await button(page, 'View 发票 (1).pdf').click();
  await expect(page.getByText('1 / 2')).toBeVisible();
  await page.keyboard.press('Escape');

  const saved: string[] = [];
  page.on('download', (download) => saved.push(download.suggestedFilename()));
  // Asks for a receipt that the request doesn't have, as after its removal in another tab.
  await page.route(
    /receipts/,
    (route) =>
      route.continue({
        url: route
          .request()
          .url()
          .replace(/.{12}$/, '0'.repeat(12)),
      }),
    { times: 1 },
  );
  const refusal = page.waitForResponse((response) => response.status() === 404);
  await button(page, 'Download taxi.png').click();
  await expect(page.getByText((await (await refusal).json()).message)).toBeVisible();

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download 发票 (1).pdf').click()]);
  expect(await readFile(await download.path())).toEqual(invoice.buffer);
  expect(saved).toEqual(['发票 (1).pdf']);

  await page.route(/pdfWorker/, (route) => route.abort());
  await page.reload();
  await expect(fileRow(page, '发票 (1).pdf')).toContainText('No preview');
});

test('files are dropped, pasted, cancelled and refused without loss, and finance sees a reused one', async ({
  openAs,
  apiAs,
  problems,
}) => {
  problems.tolerate(/status of 415/);
  await arrangeCompany(await apiAs('administrator'));
  const page = await openAs('employee', '/payments/new');
  await fillRequest(page, '100');

  const slow = await holdRequests(page, /files\?name=dropped/);
  await handOver(zone(page), 'drop', picture('dropped.png'));
  await slow.arrived;
  await expect(page.getByRole('progressbar', { name: 'Uploading dropped.png' })).toBeVisible();
  await button(page, 'Cancel dropped.png').click();
  slow.release();
  await handOver(field(page, 'Payee'), 'paste', picture('pasted.png'));
  await pick(page, [
    { name: 'fake.pdf', mimeType: 'application/pdf', buffer: Buffer.from('Plain text') },
    { name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('Plain text') },
  ]);
  await button(page, 'Submit').click();
  await expect(page.getByText('Not every receipt was uploaded')).toBeVisible();
  await expect(fileRow(page, 'dropped.png')).toContainText('Cancelled');
  await expect(fileRow(page, 'fake.pdf')).toContainText('neither a PDF nor');
  await expect(fileRow(page, 'fake.pdf').getByRole('button')).toHaveAccessibleName('Remove fake.pdf');
  await expect(fileRow(page, 'notes.txt')).toContainText('Only these kinds of file');

  for (const name of ['dropped.png', 'fake.pdf', 'notes.txt']) await button(page, `Remove ${name}`).click();
  await button(page, 'Submit').click();
  await expect(page.getByRole('img', { name: /^View / })).toHaveAccessibleName('View pasted.png');
  const first = page.url().split('/').at(-1);

  await page.goto('/payments/new');
  await fillRequest(page, '200');
  await pick(page, [picture('pasted.png')]);
  await button(page, 'Submit').click();
  await expect(heading(page, /^Payment request #/)).toBeVisible();
  const finance = await openAs('finance', page.url());
  await expect(finance.getByRole('alert')).toHaveText('A receipt is also on another request');
  await expect(fileRow(finance, 'pasted.png').getByRole('link', { name: `#${first}` })).toBeVisible();

  await button(finance, 'View pasted.png').click();
  await expect(finance.getByRole('dialog')).toBeVisible();
  await finance.evaluate(() => history.back());
  await expect(finance.getByRole('dialog')).toBeHidden();
  await expect(finance).toHaveURL(page.url());
});

test('a HEIC photo and a JPEG 2000 scan are shown, and damaged ones say that they are not', async ({
  openAs,
  apiAs,
}) => {
  await arrangeCompany(await apiAs('administrator'));
  const photo = heicPhoto('IMG_0001.HEIC');
  const page = await openAs('employee', '/payments/new');
  await fillRequest(page, '$90.28');
  await expect(field(page, 'Amount')).toHaveAccessibleDescription(/Enter the amount in CNY, not in \$/);
  await field(page, 'Amount').fill('1234.5元');

  await pick(page, [
    heicPhoto('cut.heic', photo.buffer.subarray(0, 100)),
    photo,
    jpeg2000Scan('scan.pdf'),
    jpeg2000Scan('damaged.pdf', Buffer.from('No picture')),
  ]);
  await button(page, 'Save draft').click();

  await expectRedAndBlue(page, 'IMG_0001.HEIC');
  await expectRedAndBlue(page, 'scan.pdf');
  await expect(fileRow(page, 'cut.heic')).toContainText('No preview');
  await expect(fileRow(page, 'damaged.pdf')).toContainText('Part of it can’t be shown');
  await expect(fileRow(page, 'scan.pdf')).not.toContainText('Part of it');
  // A worker runs under its script's policy, which must not be kept from an earlier release.
  const workerScript = await page.evaluate(
    async (url) => (await fetch(url)).headers.get('cache-control'),
    page.workers()[0].url(),
  );
  expect(workerScript).toBe('no-cache');
  await expect(page.getByText('1,234.50').first()).toBeVisible();

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download IMG_0001.HEIC').click()]);
  expect([download.url(), await readFile(await download.path())]).toEqual([
    expect.stringMatching(/^http:/),
    photo.buffer,
  ]);
});
