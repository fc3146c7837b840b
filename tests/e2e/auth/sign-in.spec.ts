import { button, enterCode, expect, field, heading, mobileOf, rows, test } from '../../support/e2e';

const mobile = mobileOf('employee');

test('the first sign-in lands on the page asked for, and its back button stays in the app', async ({ page, stack }) => {
  await page.goto('/people/5?from=mail#top');
  await enterCode(page, mobile, await stack.issueCode(mobile));
  await expect(page.getByText('00005', { exact: true })).toBeVisible();
  await expect(page).toHaveURL('/people/5?from=mail#top');

  await button(page, 'Back').click();
  await expect(page).toHaveURL('/people');
  await expect(rows(page, '00005')).toBeVisible();
});

test('a redirect to another site leads home', async ({ page, stack }) => {
  const loginWith = (redirect: string) => page.goto(`/user/login?${new URLSearchParams({ redirect })}`);
  await loginWith('https://other.example');
  await enterCode(page, mobile, await stack.issueCode(mobile));
  await expect(page).toHaveURL('/home');

  for (const redirect of ['//other.example', '/\\other.example', 'javascript:alert(1)']) {
    await loginWith(redirect);
    await expect(page).toHaveURL('/home');
  }
});

test('only a code that was sent starts the countdown, and a reload keeps it', async ({ page, problems }) => {
  problems.tolerate(/status of 400/, /ERR_FAILED.*smscode/);
  const send = button(page, 'Send code');
  const countdown = button(page, /^Resend in \d+ s$/);
  const start = Date.now();
  await page.clock.setFixedTime(start);
  await page.goto('/user/login');

  await send.click();
  await expect(page.getByText('Enter your mobile number.')).toBeVisible();
  await field(page, 'Mobile number').fill('12345');
  await send.click();
  await expect(field(page, 'Mobile number')).toHaveAccessibleDescription(/11 digits in mainland China/);

  await page.route('**/send/smscode', (route) => route.abort(), { times: 1 });
  await field(page, 'Mobile number').fill('138 0000 0005');
  await send.click();
  await expect(page.getByText('The server can’t be reached.')).toBeVisible();

  await send.click();
  await expect(countdown).toHaveText('Resend in 60 s');
  await expect(countdown).toBeDisabled();
  await expect(page.getByText('The server can’t be reached.')).toBeHidden();

  await page.clock.setFixedTime(start + 20_000);
  await page.reload();
  await expect(countdown).toHaveText('Resend in 40 s');
  await field(page, 'Mobile number').fill('138 0000 0004');
  await expect(send).toBeEnabled();
  await field(page, 'Mobile number').fill('+86 138-0000-0005');
  await expect(countdown).toBeDisabled();

  await page.clock.setFixedTime(start + 60_000);
  await expect(send).toBeEnabled();
});

test('a number works however it is written, and so does a code with a leading zero', async ({ page, stack }) => {
  await page.goto('/user/login');
  await field(page, 'Mobile number').fill('138 0000 0005');
  await button(page, 'Send code').click();
  await expect(page.getByText('a code is on its way')).toBeVisible();

  let code = '';
  while (!code.startsWith('0')) code = await stack.issueCode(mobile);
  await enterCode(page, '+86 138-0000-0005', '987654');
  await expect(field(page, 'Code')).toHaveAccessibleDescription(/This code is wrong/);
  await expect(page.getByText('987654')).toBeHidden();

  await enterCode(page, '１３８０００００００５', code);
  await expect(heading(page, /^Hello/)).toBeVisible();
});
