import { expect, type Locator, type Page } from '@playwright/test';

interface Way {
  key?: 'Tab' | 'Shift+Tab';
  limit?: number;
}

/** Reaches `target` in at most `limit` presses of `key`. */
export async function tabTo(target: Locator, { key = 'Tab', limit = 12 }: Way = {}) {
  const element = await target.elementHandle();
  for (let count = 0; count < limit; count++) {
    if (await element?.evaluate((node) => node === document.activeElement)) break;
    await target.page().keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

export async function press(target: Locator, way?: Way) {
  await tabTo(target, way);
  await target.page().keyboard.press('Enter');
}

export async function type(target: Locator, text: string, way?: Way) {
  await tabTo(target, way);
  await target.page().keyboard.type(text);
}

/** Opens a page through the palette. */
export async function goTo(page: Page, name: string) {
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
  await page.keyboard.type(name);
  await expect(page.getByRole('option', { selected: true })).toHaveText(new RegExp(`^${name}`));
  await page.keyboard.press('Enter');
}
