import type { Page } from '@playwright/test';
import { button, expect, field, rows, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';
import { press, tabTo } from '../../support/e2e/keyboard';

/** What doesn't fit: a table that scrolls sideways, or a cell whose content reaches into the next. */
function overflowing(page: Page) {
  return page
    .locator('.ant-table-content:visible, th:visible, td:visible')
    .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.textContent));
}

test('the toolbar works by keyboard, and its choices survive a reload', async ({ openAs }) => {
  const page = await openAs('hr', '/people?pageSize=3');
  const headers = page.getByRole('columnheader').filter({ hasText: /\w/ });
  await expect(rows(page)).toHaveCount(3);
  await field(page, 'Status').focus();
  await Promise.all([page.waitForResponse(/\/people\?/), press(button(page, 'Reload'))]);

  await press(button(page, 'Density'));
  await expect(page.getByRole('menuitem').and(page.locator(':focus'))).toBeVisible();
  await page.keyboard.press('End');
  await expect(page.getByRole('menuitem', { name: 'Compact' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(button(page, 'Density')).toBeFocused();

  await press(button(page, 'Columns'));
  await press(button(page, 'Move Name down'));
  await expect(button(page, 'Move Name down')).toBeFocused();
  await tabTo(page.getByRole('checkbox', { name: 'Department' }));
  await page.keyboard.press('Space');
  await press(button(page, 'Pin Title to the left'));
  expect(await seriousFaults(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Columns')).toBeFocused();

  await page.reload();
  await expect(headers).toContainText(['Title', 'Staff no.', 'Name', 'Mobile']);
  await expect(headers.filter({ hasText: 'Department' })).toHaveCount(0);
  await expect(headers.first()).toHaveCSS('position', 'sticky');
  await expect(page.locator('.ant-table-small')).toBeVisible();
});

test('lists fit 1366 px in both languages, and A4 without their controls', async ({ openAs }) => {
  const page = await openAs('administrator', '/payments?view=all');
  // Less a scroll bar, which a headless browser doesn't draw.
  await page.setViewportSize({ width: 1366 - 17, height: 768 });

  for (const language of ['en-US', 'zh-CN']) {
    await page.evaluate((tag) => localStorage.setItem('umi_locale', tag), language);
    for (const path of ['/people', '/projects', '/payments?view=all', '/payments?view=all&group=project']) {
      await page.goto(path);
      await expect(rows(page).first()).toBeVisible();
      expect.soft(await overflowing(page), `${path} in ${language}`).toEqual([]);
    }
  }

  // A4 less its margins.
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize({ width: 703, height: 1000 });
  await expect(page.getByRole('columnheader', { name: '状态' })).toBeInViewport({ ratio: 1 });
  expect(await overflowing(page)).toEqual([]);
  await expect(page.locator(':is(button, input, .ant-pagination, .ant-menu):visible')).toHaveCount(0);
});
