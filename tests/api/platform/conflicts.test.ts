import { as, startForEachTest } from '../../support/api';
import { addPaymentScene, dataOf, type PaymentScene } from '../../support/api/payments';

let scene: PaymentScene;

startForEachTest();

beforeEach(async () => {
  scene = await addPaymentScene();
});

test('the record that comes with a conflict is the one that reading gives, without inner columns', async () => {
  const admin = as(scene.admin);
  const payment = await scene.draft({}, scene.admin);
  const project = dataOf(await admin.get(`/projects/${scene.projectId}`));
  const departments = dataOf(await admin.get('/departments/tree'));
  const deletable = {
    [`/payments/${payment.id}`]: payment,
    [`/budget-lines/${scene.budgetLineId}`]: project.budget.lines[0],
    [`/departments/${scene.company.id}`]: departments[0],
  };
  const editable = {
    ...deletable,
    [`/projects/${project.id}`]: project,
    '/settings': dataOf(await admin.get('/settings')),
  };

  for (const [path, current] of Object.entries(editable)) {
    expect((await admin.patch(path, { version: 99 })).data).toEqual({ current });
  }
  for (const [path, current] of Object.entries(deletable)) {
    expect((await admin.delete(`${path}?version=99&departments=3`)).data).toEqual({ current });
  }
});
