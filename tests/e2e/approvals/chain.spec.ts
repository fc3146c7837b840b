import type { Page } from '@playwright/test';
import { button, change, choose, dialog, expect, fact, field, rows, test } from '../../support/e2e';
import { seriousFaults } from '../../support/e2e/accessibility';
import { addFair } from '../../support/e2e/requests';

const chainOn = (page: Page) => page.getByRole('list', { name: 'Approval chain' }).getByRole('listitem');

test('a head copies one in and adds an approver, and the requester nudges once', async ({
  apiAs,
  openAs,
  problems,
}) => {
  problems.tolerate(/status of 4(00|29)/);
  const { head, request } = await addFair(apiAs);
  const id = await request('Posters', '100', 'submit', 'handle');
  const me = await head('GET /me');
  const [added, copied] = (await head('GET /people?status=active&sort=staffNumber&order=desc')).items;
  const [page, requester] = await Promise.all([
    openAs('departmentHead', `/payments/${id}`),
    openAs('employee', `/payments/${id}`),
  ]);

  await button(page, 'Copy in').click();
  await choose(field(page, 'Person'), copied.staffNumber);
  await button(page.getByRole('dialog'), 'Copy in').click();
  await expect(requester.getByText(`${me.name} copied in ${copied.name}`)).toBeVisible();

  await button(page, 'Add approver').click();
  await choose(field(page, 'Person'), '00005');
  await button(page.getByRole('dialog'), 'Add approver').click();
  await expect(field(page, 'Person')).toHaveAccessibleDescription(/other than yourself and the requester/);
  await choose(field(page, 'Person'), added.staffNumber);
  await button(page.getByRole('dialog'), 'Add approver').click();
  await expect(chainOn(requester)).toContainText([`${added.name}Waiting`, me.name]);
  await expect(button(page, 'Approve')).toHaveCount(0);

  await button(requester, 'Nudge').click();
  await expect(page.getByText(/sent a reminder/)).toBeVisible();
  await button(requester, 'Nudge').click();
  await expect(requester.getByText(/^You can nudge once a day/)).toBeVisible();
});

test('an administrator tries and saves a route, meets a conflict, and reassigns a step that waits for nobody', async ({
  apiAs,
  openAs,
  problems,
}) => {
  problems.tolerate(/status of 409/);
  const { request } = await addFair(apiAs);
  const admin = await apiAs('administrator');
  await admin('POST /roles', { name: 'Controller', grants: { 'payments.read': 'all' } });
  const [head, hr] = [await admin('GET /people/2'), await admin('GET /people/4')];
  const page = await openAs('administrator', '/admin/settings');
  const route = page.getByRole('region', { name: 'Approval route: Payments' });

  await button(route, 'Add a role').click();
  await button(route, 'Save route').click();
  await expect(route).toContainText('Choose a role or a person for each step.');
  await choose(field(route, 'Approver of step 3'), 'Controller');
  await field(route, 'Threshold of step 3').fill('５００');
  await button(route, 'Move step 3 up').click();
  await expect(button(route, 'Move step 2 up')).toBeDisabled();
  await choose(field(route, 'Requester'), '00005');
  await field(route, 'Amount').fill('499.99');
  await expect(chainOn(page)).toHaveText([new RegExp(head.name)]);
  await field(route, 'Amount').fill('500');
  await expect(chainOn(page)).toHaveText([/Controller/, new RegExp(head.name)]);
  expect(await seriousFaults(page)).toEqual([]);

  const [{ version }] = await admin('GET /approval-routes');
  const steps = [{ kind: 'handling' }, { kind: 'heads' }, { kind: 'person', personId: hr.id }];
  await admin('PUT /approval-routes/payments', { version, steps });
  await button(route, 'Save route').click();
  await expect(route.getByRole('cell')).toHaveText([
    `Finance → Department heads → ${hr.name}`,
    'Finance → Controller (≥ 500.00) → Department heads',
  ]);
  await button(route, 'Save route').click();
  await expect(page.getByText('The route has been saved.')).toBeVisible();

  await page.goto('/admin/audit?recordType=approvalRoutes');
  await button(rows(page).first(), 'Details').click();
  await expect(page.getByRole('dialog')).toContainText('Finance → Controller (≥ 500.00) → Department heads');

  await page.goto('/inbox?type=stuck');
  await expect(page.getByText('Every request has somebody to decide on it')).toBeVisible();
  await request('Stand', '600', 'submit', 'handle');
  await rows(page, 'Stand').getByRole('link').click();
  await expect(page.getByRole('alert')).toContainText('This waits for nobody');
  await button(page, 'Reassign').click();
  await choose(field(page, 'Person'), hr.staffNumber);
  await field(page, 'Reason').fill('We have no controller yet');
  await button(dialog(page, 'Reassign a step'), 'Reassign').click();
  await expect(chainOn(page)).toContainText([`${hr.name}Waiting`, head.name]);
  await expect(page.getByText('This waits for nobody')).toHaveCount(0);
});

test('one person doing two jobs is marked and listed, until strict controls refuse it and say why', async ({
  apiAs,
  openAs,
}) => {
  const { finance, request } = await addFair(apiAs);
  const posters = await request('Posters', '100', 'submit', 'handle', 'approve', 'pay');
  const lights = await request('Lights', '50', 'submit', 'handle', 'approve', 'pay');
  const { version } = await finance(`GET /payments/${posters}`);
  await finance(`POST /payments/${posters}/fail`, { version, comment: 'Bounced' });
  await change(await apiAs('hr'), '/people/5', { departmentId: 1 });
  const { department } = await finance(`GET /payments/${posters}`);
  const [page, admin] = await Promise.all([openAs('finance', '/payments'), openAs('administrator', '/admin/settings')]);

  await page.getByText('Exceptions only').click();
  await expect(rows(page)).toHaveText([/Posters/]);
  await expect(rows(page).getByRole('img')).toHaveAccessibleName('Reversed by the person who paid it');
  await rows(page).getByRole('link').click();
  await expect(page.getByRole('alert').filter({ hasText: 'two jobs' })).toContainText('Reversed by the person');
  await expect(fact(page, 'Requested by')).toContainText(department.name);
  await button(page, 'Cancel request').click();
  await field(page, 'Reason').fill('The fair is off');
  await button(page.getByRole('dialog'), 'Cancel request').click();
  await expect(page.getByRole('alert').filter({ hasText: 'cancelled it' })).toContainText('The fair is off');

  await page.goto(`/payments/${lights}`);
  await expect(button(page, 'Mark failed')).toBeEnabled();
  await admin.getByRole('switch', { name: 'Strict controls' }).click();
  await button(admin, 'Save controls').click();
  await expect(button(page, 'Mark failed')).toHaveAccessibleDescription(/You made this payment, so somebody else/);
});
