import { readdirSync, readFileSync, statSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { button, expect, rows, test } from '../../support/e2e';

/** The gzip size of every script and style sheet that the page has fetched. */
async function expectAtMost(page: Page, kilobytes: number) {
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const files = new Set(urls.map((url) => new URL(url).pathname).filter((path) => /\.(js|css)$/.test(path)));
  const fetched = [...files].reduce((sum, path) => sum + statSync(`dist${path}.gz`).size, 0) / 1000;
  process.stdout.write(`${new URL(page.url()).pathname}: ${fetched.toFixed(1)} kB of at most ${kilobytes}\n`);
  expect(fetched).toBeGreaterThan(0);
  expect(fetched).toBeLessThanOrEqual(kilobytes);
}

test('the sign-in page is usable within 400 kB', async ({ page }) => {
  await page.goto('/');
  await expect(button(page, 'Send code')).toBeEnabled();
  await expectAtMost(page, 400);
});

test('the people list is usable within 800 kB', async ({ openAs }) => {
  const page = await openAs('administrator', '/people');
  await expect(rows(page)).toHaveCount(20);
  await expect(button(page, /^Account: /)).toBeVisible();
  await expectAtMost(page, 800);
});

test("the scripts hold the pages' messages, and not the server's", () => {
  const scripts = readdirSync('dist').filter((name) => name.endsWith('.js'));
  const code = scripts.map((name) => readFileSync(`dist/${name}`, 'utf8')).join();
  expect(['form.discard.title', 'errors.staleWrite'].filter((key) => code.includes(key))).toEqual([
    'form.discard.title',
  ]);
});
