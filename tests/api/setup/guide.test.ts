import {
  addPerson,
  as,
  letPass,
  nobody,
  onCleanUp,
  refusal,
  startForEachTest,
  startServer,
  success,
} from '../../support/api';
import { startAliyunGateway } from '../../support/sms-gateways';

startForEachTest({ freshServer: true });

test('the steps are done by doing them, and a message to the log tests no gateway', async () => {
  const admin = await addPerson({ roles: ['administrator'] });
  const done = async () => (await as(admin).get('/setup')).data.done;
  await as(admin).patch('/settings', { version: 1, strictControls: true });
  expect(await done()).toEqual({ settings: false, sms: false, people: false, project: false });

  await as(admin).patch('/settings', { version: 2, name: 'Acme' });
  await as(admin).post('/people', { name: 'Ada' });
  await as(admin).post('/projects', { name: 'Atlas', code: 'custom_atlas', ownerId: admin.id });
  expect(await as(admin).post('/setup/test-message')).toMatchObject(success({ sender: 'log' }));

  expect(await done()).toEqual({ settings: true, sms: false, people: true, project: true });
});

test("a test message goes to one's own number, within the limits, and signs nobody in; a failure names its cause", async () => {
  const admin = await addPerson({ roles: ['administrator'], mobile: '+8613900000001' });
  const gateway = await startAliyunGateway();
  onCleanUp(gateway.close);
  await startServer({ env: gateway.environment });

  const { data } = await as(admin).post('/setup/test-message');

  expect(gateway.requests).toMatchObject([
    {
      fields: {
        PhoneNumbers: expect.stringContaining('13900000001'),
        TemplateParam: JSON.stringify({ code: data.code }),
      },
    },
  ]);
  expect((await as(admin).get('/setup')).data).toMatchObject({ sender: 'aliyun', done: { sms: true } });
  expect(await nobody.post('/login', { mobile: admin.mobile, code: data.code })).toMatchObject(refusal('wrongCode'));
  expect(await as(admin).post('/setup/test-message')).toMatchObject(refusal('tooManyRequests'));

  await letPass('1 minute');
  await gateway.close();
  expect(await as(admin).post('/setup/test-message')).toMatchObject({
    outcome: 'gatewayFailed',
    message: expect.stringContaining('Alibaba Cloud'),
  });
});
