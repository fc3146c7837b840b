import { button, dialog, expect, field, heading, menu, test } from '../../support/e2e';

test('language and dark mode apply at once, to the server’s messages too, and outlast a reload', async ({
  openAs,
  problems,
}) => {
  problems.tolerate(/status of 400/);
  const page = await openAs('hr', '/people?q=13800000005');
  const html = page.locator('html');
  await expect(html).toHaveCSS('color-scheme', 'light');
  await button(page, 'Switch to dark').click();
  await button(page, '切换到中文').click();

  async function expectChineseAndDark() {
    await expect(heading(page, '人员')).toBeVisible();
    await expect(menu(page)).toContainText(['首页', '人员']);
    await expect(page.getByText('共 1 条')).toBeVisible();
    await expect(page).toHaveTitle(/^人员/);
    await expect(html).toHaveAttribute('lang', 'zh-CN');
    await expect(html).toHaveCSS('color-scheme', 'dark');
    await expect(heading(page, '人员')).toHaveCSS('color', /^rgba\(255, 255, 255/);
  }
  await expectChineseAndDark();
  await page.reload();
  await expectChineseAndDark();

  await button(page, '编辑').click();
  const form = dialog(page, /^编辑/);
  await field(form, '手机号').fill('12345');
  await button(form, '保存').click();
  await expect(form.getByText('请输入正确的手机号')).toBeVisible();
});

test('a language that fails to load says so, and comes with the next try', async ({ page, problems }) => {
  problems.tolerate(/ERR_FAILED/);
  await page.goto('/user/login');
  await expect(button(page, 'Sign in')).toBeVisible();
  await page.route('**/*.js', (route) => route.abort());
  await button(page, '切换到中文').click();
  await expect(page.getByText('无法加载中文')).toBeVisible();
  await page.unrouteAll();
  await button(page, '切换到中文').click();
  await expect(button(page, '登录')).toBeVisible();
});

test.describe('in a Chinese browser on a dark system', () => {
  test.use({ locale: 'zh-CN', colorScheme: 'dark' });

  test('the first visit follows both', async ({ page }) => {
    await page.goto('/user/login');
    await expect(button(page, '登录')).toBeVisible();
    await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  });
});
