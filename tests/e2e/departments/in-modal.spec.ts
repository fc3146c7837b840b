import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from '../../support/e2e';
import { expectInLineWithHeader, row } from './tree';

// No page has the table in a dialog, so this one is bundled for the purpose.
test('inside a modal, the total stays in view and the header in line while the rows scroll', async ({ page }) => {
  const { outputFiles } = await build({
    entryPoints: [join(__dirname, 'in-modal.tsx')],
    bundle: true,
    write: false,
    outdir: 'unwritten',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  const bundled = (ending: string) => ({ content: outputFiles.find(({ path }) => path.endsWith(ending))?.text });
  await page.setContent('<!doctype html>');
  await page.addStyleTag(bundled('.css'));
  await page.addScriptTag(bundled('.js'));
  await row(page, 'Shelf 5').click();

  await page.getByRole('treegrid').evaluate((element) => element.scrollTo(element.scrollWidth, element.scrollHeight));

  await expect(row(page, 'Shelf 1364')).toBeInViewport();
  await expect(page.getByRole('columnheader', { name: 'Boxes' })).toBeInViewport();
  await expect(page.getByText('5,000 in all')).toBeInViewport({ ratio: 1 });
  await expectInLineWithHeader(row(page, 'Shelf 1364'));
});
