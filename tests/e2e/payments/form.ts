import type { Page } from '@playwright/test';
import { change, choose, field } from '../../support/e2e';
import type { Api } from '../../support/e2e/api';

/**
 * Puts the employee directly under the department head, who approves up to 40,000, with the administrator above,
 * and on a project whose one line holds 60,000.
 */
export async function arrangeCompany(admin: Api) {
  await change(admin, '/people/5', { departmentId: 2 });
  const { items } = await admin('GET /departments');
  await admin('PATCH /departments/1', { headId: 1, version: items.find(({ id }) => id === 1).version });
  await admin('PATCH /departments/2', { approvalLimit: '40000.00', version: items.find(({ id }) => id === 2).version });
  const lines = [{ title: 'Servers', category: 'equipment', amount: '60000.00' }];
  const project = await admin('POST /projects', { name: 'Atlas', code: 'custom_atlas', ownerId: 5, lines });
  return {
    budgetLineId: project.budget.lines[0].id,
    purpose: 'Rack servers',
    payee: 'Northwind',
    account: '6222 0001',
  };
}

export async function fillRequest(page: Page, amount: string) {
  await field(page, 'Purpose').fill('Rack servers');
  await field(page, 'Project').fill('Atlas');
  await page.getByRole('grid').getByText('custom_atlas').click();
  await choose(field(page, 'Budget line'), 'Servers');
  await field(page, 'Amount').fill(amount);
  await field(page, 'Payee').fill('Northwind');
  await field(page, 'Account').fill('6222 0001');
}

/** Two pages in a Chinese font that the file doesn't embed, as on many electronic invoices. */
export function chineseInvoice(name: string) {
  const text = 'BT /F 48 Tf 40 120 Td <75355B5053D17968> Tj ET';
  const page = '<</Type/Page/Parent 2 0 R/MediaBox[0 0 400 240]/Contents 5 0 R/Resources<</Font<</F 6 0 R>>>>>>';
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R 4 0 R]/Count 2>>',
    page,
    page,
    `<</Length ${text.length}>>stream\n${text}\nendstream`,
    '<</Type/Font/Subtype/Type0/BaseFont/STSong-Light/Encoding/UniGB-UCS2-H/DescendantFonts[7 0 R]>>',
    '<</Type/Font/Subtype/CIDFontType0/BaseFont/STSong-Light/FontDescriptor 8 0 R/CIDSystemInfo<</Registry(Adobe)/Ordering(GB1)/Supplement 2>>>>',
    '<</Type/FontDescriptor/FontName/STSong-Light/Flags 6>>',
  ];
  return { name, mimeType: 'application/pdf', buffer: pdfOf(objects) };
}

export function pdfOf(objects: string[]) {
  const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join('');
  return Buffer.from(`%PDF-1.4\n${body}trailer\n<</Root 1 0 R>>\n%%EOF`, 'latin1');
}
