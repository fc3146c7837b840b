import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';

export function pickFile(page: Page, name: string, content: string[] | Buffer) {
  const buffer = Array.isArray(content) ? Buffer.from(content.join('\r\n')) : content;
  return page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer });
}

export function title(page: Page) {
  return page.getByRole('heading', { level: 2 });
}

/** The preview's rows of one outcome, without the header. */
export function previewed(page: Page, outcome: string) {
  return page.getByRole('region', { name: outcome }).locator('tbody tr');
}

export async function download(trigger: Locator) {
  const [file] = await Promise.all([trigger.page().waitForEvent('download'), trigger.click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), 'utf8') };
}
