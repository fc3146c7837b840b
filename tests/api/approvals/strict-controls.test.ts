import {
  addDepartment,
  addPerson,
  addRole,
  as,
  column,
  refusal,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';
import { act, addPaymentScene, dataOf, delegate, type PaymentScene, walk } from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

const strictly = { outcome: 'forbidden', message: expect.stringContaining('Strict controls') };

const marked = async (reader = scene.finance) =>
  column(await as(reader).get('/payments', { exceptions: 'any', sort: 'id', order: 'asc' }), 'exceptions');

async function approvedByFinance() {
  await scene.letSeeEverybody(scene.director);
  dataOf(await delegate(scene.director, scene.finance));
  return walk(
    await scene.requestIn('approval', { amount: '5000' }),
    [scene.lead, 'approve'],
    [scene.finance, 'approve'],
  );
}

async function changeLine(by: TestPerson, changes: object) {
  const { id, version } = await scene.readLine();
  return as(by).patch(`/budget-lines/${id}`, { version, ...changes });
}

const addLine = (by: TestPerson) =>
  as(by).post(`/projects/${scene.projectId}/budget-lines`, { title: 'More', category: 'other', amount: '500' });

describe('with strict controls off, as they are at first,', () => {
  test('one person may approve, pay and reverse, and the request is marked for finance and auditors', async () => {
    const { finance, lead } = scene;
    const auditor = await addPerson({ roles: [await addRole({ 'audit.read': 'all', 'payments.read': 'all' })] });
    await walk(await scene.requestIn('paid'), [scene.admin, 'fail']);

    const payment = await walk(await approvedByFinance(), [finance, 'pay'], [finance, 'fail'], [finance, 'return']);
    await walk(payment, [scene.requester, 'submit']);

    for (const reader of [finance, auditor])
      expect(await marked(reader)).toEqual([['approvedAndPaid', 'reversedAlone']]);
    expect((await scene.read(payment, lead)).exceptions).toEqual([]);
    expect(await as(lead).get('/payments', { exceptions: 'any' })).toMatchObject(refusal('forbidden', 'exceptions'));
  });

  test('the requests of somebody who moved themselves, or changed their own chain, are marked', async () => {
    const { admin, team, division } = scene;
    const submit = async (amount: string) => walk(await scene.draft({ amount }, admin), [admin, 'submit']);
    await submit('100');
    expect(await marked()).toEqual([]);

    dataOf(await scene.changePerson(admin, { departmentId: team.id }));
    await scene.changeDepartment(division, { approvalLimit: '90000' });
    await submit('50000');
    await scene.requestIn('review', { amount: '5000' });

    expect(await marked()).toEqual([['ownDepartment'], ['ownChain', 'ownDepartment']]);
  });

  test('a request on a line that was added to a locked budget by one person is marked', async () => {
    dataOf(await changeLine(scene.finance, { locked: true }));
    const [alone, seconded] = [dataOf(await addLine(scene.finance)), dataOf(await addLine(scene.admin))];

    for (const { id } of [alone, seconded]) await scene.requestIn('review', { budgetLineId: id });

    expect(await marked()).toEqual([['budgetRaisedAlone']]);
  });

  test.each([
    ['finance', [['budgetRaisedAlone']]],
    ['admin', []],
  ])('finance locks a line, %s unlocks it and finance raises it: the marks are %j', async (unlocker, marks) => {
    dataOf(await changeLine(scene.finance, { locked: true }));
    dataOf(await changeLine(scene[unlocker], { locked: false }));
    dataOf(await changeLine(scene.finance, { amount: '200000', locked: true }));

    await scene.requestIn('review');

    expect(await marked()).toEqual(marks);
  });
});

describe('with strict controls on', () => {
  beforeEach(() => scene.changeSettings({ strictControls: true }));

  test("whoever approved a request doesn't pay it, singly or in bulk", async () => {
    const { finance, admin } = scene;
    const payment = await approvedByFinance();
    const items = [{ id: payment.id, version: payment.version, reference: 'BK' }];

    expect(payment).toMatchObject({ can: ['fail', 'cancel'], withheld: ['pay'] });
    expect(await act(finance, 'pay', payment)).toMatchObject(strictly);
    expect(await as(finance).post('/payments/bulk', { action: 'pay', items })).toMatchObject(
      success([{ code: 40300 }]),
    );
    expect(await act(admin, 'pay', payment)).toMatchObject(success({ status: 'paid', exceptions: [] }));
  });

  test('a second person from finance reverses a payment', async () => {
    const payment = await scene.requestIn('paid');

    expect(payment).toMatchObject({ can: [], withheld: ['fail'] });
    expect(await act(scene.finance, 'fail', payment)).toMatchObject(strictly);
    expect(await act(scene.admin, 'fail', payment)).toMatchObject(success({ status: 'failed', exceptions: [] }));
  });

  test('nobody changes their own department, by an edit or by removing it', async () => {
    const { team, company } = scene;
    const side = await addDepartment('Side', company);
    const hr = await addPerson({ roles: ['administrator'], department: side });

    expect(await scene.changePerson(hr, { departmentId: team.id }, hr)).toMatchObject(strictly);
    expect(await as(hr).delete(`/departments/${side.id}?version=1&departments=1&moveTo=${team.id}`)).toMatchObject(
      strictly,
    );
    expect(await scene.changePerson(hr, { departmentId: side.id, title: 'HR' }, hr)).toMatchObject(success());
    expect(await scene.changePerson(hr, { departmentId: team.id })).toMatchObject(success());
  });

  test('nobody changes the limit, head or place of a department on their own chain', async () => {
    const { team, division, company, colleague } = scene;
    const insider = as(await addPerson({ roles: ['administrator'], department: division }));
    const change = ({ id }, changes: object) => insider.patch(`/departments/${id}`, { version: 1, ...changes });

    expect(await change(division, { approvalLimit: '99999' })).toMatchObject(strictly);
    expect(await change(division, { parentId: null })).toMatchObject(strictly);
    expect(await change(company, { headId: colleague.id })).toMatchObject(refusal('forbidden', 'headId'));
    expect(await change(division, { name: 'Renamed' })).toMatchObject(success());
    expect(await change(team, { approvalLimit: '99999' })).toMatchObject(success());
  });

  test('a second person from finance adds to a locked budget, or unlocks it', async () => {
    const { finance, admin, requester, projectId } = scene;
    const { version } = dataOf(await as(admin).get(`/projects/${projectId}`));
    dataOf(await as(admin).patch(`/projects/${projectId}`, { version, ownerId: requester.id }));
    dataOf(await changeLine(finance, { locked: true }));
    const project = dataOf(await as(requester).get(`/projects/${projectId}`));
    const { id, title, category, amount } = project.budget.lines[0];
    const lines = [
      { id, title, category, amount },
      { title, category, amount },
    ];

    for (const person of [requester, finance]) expect(await addLine(person)).toMatchObject(strictly);
    expect(await as(requester).patch(`/projects/${projectId}`, { version: project.version, lines })).toMatchObject(
      strictly,
    );
    expect(await changeLine(finance, { amount: '100001' })).toMatchObject(strictly);
    expect(await changeLine(finance, { locked: false })).toMatchObject(strictly);
    expect(await changeLine(finance, { amount: '90000' })).toMatchObject(success());
    expect(await changeLine(admin, { amount: '120000' })).toMatchObject(success());
    expect(await addLine(admin)).toMatchObject(success());
  });
});
