import {
  button,
  chooseFromAccountMenu,
  dialog,
  enterCode,
  expect,
  field,
  mobileOf,
  rows,
  test,
} from '../../support/e2e';

const ended = 'Your session has ended';

test('a person lists their sessions and ends another one, which notices at once', async ({ openAs }) => {
  const laptop = await openAs('employee', '/home');
  const page = await openAs('employee', '/home');
  await chooseFromAccountMenu(page, 'My sessions');
  await expect(rows(page)).toHaveCount(2);

  await button(rows(page).filter({ hasNotText: 'This one' }), 'Sign out').click();
  await button(dialog(page, /^Sign out .* at 127\.0\.0\.1\?$/), 'Sign out').click();
  await expect(rows(page)).toHaveText([/This one/]);
  await button(dialog(laptop, ended), 'Go to the sign-in page instead').click();
  await expect(laptop).toHaveURL('/user/login');
});

test('a session that expires under an open form keeps what was typed', async ({ openAs, stack }) => {
  const page = await openAs('hr', '/people?q=13800000005');
  await button(rows(page), 'Edit').click();
  const form = dialog(page, /^Edit /);
  await field(form, 'Title').fill('Typed before lunch');

  await stack.database.pool.query('update sessions set expires_at = now()');
  await page.keyboard.press('Enter');
  const signIn = dialog(page, ended);
  await expect(field(signIn, 'Mobile number')).toHaveValue('138 0000 0004');
  await field(signIn, 'Code').press('Escape');
  await enterCode(signIn, mobileOf('hr'), await stack.issueCode(mobileOf('hr')));
  await expect(signIn).toBeHidden();

  await expect(field(form, 'Title')).toHaveValue('Typed before lunch');
  await button(form, 'Save').click();
  await expect(rows(page)).toHaveText([/Typed before lunch/]);
  await expect(page.getByRole('alert').filter({ hasText: /sign in/i })).toBeHidden();
});

test('when somebody else signs in over an ended session, the page starts afresh', async ({
  openAs,
  apiAs,
  stack,
  problems,
}) => {
  problems.tolerate(/status of 40[134]/);
  const admin = await apiAs('administrator');
  const page = await openAs('hr', '/people/3');
  await expect(page.getByText('138 0000 0003')).toBeVisible();

  await admin('POST /people/deactivate', { ids: [4] });
  await enterCode(dialog(page, ended), mobileOf('employee'), await stack.issueCode(mobileOf('employee')));
  await expect(page).toHaveURL('/home');
  await expect(page.getByText('Employee', { exact: true })).toBeVisible();
});
