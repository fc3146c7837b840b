import { importLimits } from '../../../contract/limits';
import { button, choose, expect, field, heading, holdRequests, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';
import { download, pickFile, previewed, title } from './steps';

test('a staff list goes from refused files to new people, with its faulty row skipped', async ({
  apiAs,
  openAs,
  problems,
}) => {
  problems.tolerate(/status of 4\d\d .*\/preview$/);
  const admin = await apiAs('administrator');
  const known = await admin('GET /people/5');
  const page = await openAs('administrator', '/people?pageSize=1');
  await button(page, 'Import').click();
  expect((await download(button(page, 'Chinese CSV'))).text).toContain('姓名');

  // Made in the page: Playwright takes seconds to carry so much across.
  await page.locator('input[type=file]').evaluate((input: HTMLInputElement, bytes) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(bytes)], 'huge.csv'));
    input.previousElementSibling?.dispatchEvent(new DragEvent('drop', { bubbles: true, dataTransfer: transfer }));
  }, importLimits.bytes + 1);
  await expect(page.getByRole('alert')).toContainText('larger than 50 MB');
  await pickFile(page, 'old.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'));
  await expect(page.getByRole('alert')).toContainText('The file is damaged');
  await button(page, 'Choose another file').click();

  await pickFile(page, 'staff.csv', [
    'Name,Staff no.,Mobile,Department,Does',
    'Ada Quill,N-1,13911112222,Studio/Lettering,Scribe',
    `,${known.staffNumber},,,Cartographer`,
    'Bo Reed,N-2,12,,Binder',
  ]);
  const does = field(page, 'E · Does');
  await expect(page.getByRole('listitem').filter({ has: does })).toContainText('Not importedScribe');
  const slow = await holdRequests(page, /\/preview$/);
  await choose(does, 'Grade');
  await slow.arrived;
  await expect(button(page, 'Preview')).toHaveAccessibleDescription('Reading the file…');
  await choose(does, 'Title');
  slow.release();
  await button(page, 'Preview').click();

  await expect(title(page)).toBeFocused();
  await expect(previewed(page, 'Refused')).toHaveText([/^4C · Mobile .*mobile/]);
  await expect(page.getByRole('region', { name: '2 departments would be created' })).toContainText('Lettering');
  await expect(button(page, 'Import 2 rows')).toHaveAccessibleDescription(/all or nothing/);
  await button(page, 'To change 1').click();
  await expect(previewed(page, 'To change').getByRole('deletion')).toHaveText(known.title);
  await expect(previewed(page, 'To change').getByRole('insertion')).toHaveText('Cartographer');
  await page.getByLabel('Skip the refused row').check();
  expect(await seriousFaults(page)).toEqual([]);
  await button(page, 'Import 2 rows').click();

  await expect(title(page)).toHaveText('staff.csv was imported');
  await page.reload();
  const refused = await download(button(page, 'Download the refused rows as CSV'));
  expect(refused).toEqual({ name: expect.stringMatching(/\.csv$/), text: expect.stringContaining('Bo Reed') });
  expect((await admin('GET /people?q=Quill')).items).toMatchObject([
    { title: 'Scribe', department: { name: 'Lettering' } },
  ]);
  await button(page, 'See the people').click();
  await expect(heading(page, 'People')).toBeVisible();
});

test("a status that isn't known is asked about, and the preview says what was left out", async ({ openAs }) => {
  const page = await openAs('administrator', '/people?pageSize=1');
  await button(page, 'Import').click();
  await pickFile(page, 'staff.xls', [
    '<table><tr><th>Name<th>Status<th>Phone (Emergency contact)',
    '<tr><td>Ida Moss<td>Resigned<td>13911113333',
    '<tr><td>Jon Fern<td>Garden leave<td></table>',
  ]);

  await expect(page.getByRole('alert')).toContainText('“Garden leave”');
  await expect(button(page, 'Preview')).toHaveAccessibleDescription('Answer the question above first.');
  const meaning = (value: string) => page.getByRole('radiogroup', { name: value }).getByLabel('Deactivated');
  await expect(meaning('Resigned')).toBeChecked();
  expect(await seriousFaults(page)).toEqual([]);
  await meaning('Garden leave').check();
  await button(page, 'Preview').click();

  await expect(page.getByRole('note')).toContainText('Sheet read: “Sheet1”.');
  await expect(page.getByRole('note')).toContainText('Columns left out: “Phone (Emergency contact)”.');
  await expect(previewed(page, 'To create')).toHaveText([/Ida MossDeactivated/, /Jon FernDeactivated/]);
});
