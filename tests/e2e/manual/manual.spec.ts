import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import Fastify from 'fastify';
import { registerSite } from '../../../server/platform/http/site';
import { button, expect, test as withApp } from '../../support/e2e';
import { siteAt } from '../../support/e2e/processes';

// The last `npm run docs:build`, in place of the app.
const test = withApp.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async baseURL({}, use) {
    const server = Fastify({ forceCloseConnections: true });
    await registerSite(server, resolve('manual/dist'), '');
    const address = await server.listen({ host: '127.0.0.1', port: 0 });
    await use(siteAt(Number(new URL(address).port)));
    await server.close();
  },
});

test.use({ colorScheme: 'dark' });

test('the manual leads to a working demo of every kit component, and to the guide', async ({ page }) => {
  const demo = page.locator('.dumi-default-previewer-demo');
  await page.goto('/');
  const links = page.getByRole('table').getByRole('link');
  await expect(links).toHaveCount(readdirSync('src/components').length);

  for (const name of await links.allTextContents()) {
    await page.getByRole('main').getByRole('link', { name, exact: true }).first().click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
    // A demo that throws leaves dumi's own notice in its place.
    await expect(demo.locator('> :not([class*="dumi-"])').first(), name).toBeVisible();
  }

  await page.getByRole('link', { name: 'CopyableInput', exact: true }).click();
  await expect(demo.getByRole('textbox')).toHaveCSS('color', 'rgba(255, 255, 255, 0.85)');
  await button(page, '中文').click();
  await expect(button(demo, '复制')).toBeVisible();

  await page.getByRole('link', { name: 'A new feature' }).click();
  await expect(page.getByRole('article')).toContainText('// contract/suppliers.ts');
});
