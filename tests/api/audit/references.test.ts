import { createHash } from 'node:crypto';
import { addDepartment, addPerson, as, somePng, startForEachTest, uploadedId } from '../../support/api';
import { addBudgetScene, line } from '../../support/api/budget';
import { addHoursScene, entry, monday, save } from '../../support/api/hours';
import { runImport } from '../../support/api/imports';
import { dataOf } from '../../support/api/payments';

startForEachTest();

const sha256Of = (content: Buffer) => createHash('sha256').update(content).digest('hex');
const newest = async (reader, recordType: string) => dataOf(await as(reader).get('/audit', { recordType })).items[0];

test('ids tell a head from their namesake, and name the parent', async () => {
  const admin = await addPerson({ roles: ['administrator'] });
  const parent = await addDepartment('Company');
  const team = await addDepartment('Team', parent);
  const [first, second] = [await addPerson({ name: '张伟', heads: team }), await addPerson({ name: '张伟' })];

  dataOf(await as(admin).patch(`/departments/${team.id}`, { version: 1, headId: second.id }));

  expect(await newest(admin, 'departments')).toMatchObject({
    before: { head: '张伟', headId: first.id },
    after: { head: '张伟', headId: second.id, parent: 'Company', parentId: parent.id },
  });
});

test('a project gives the ids of its people, and a budget line that of its project', async () => {
  const { admin, owner, member } = await addBudgetScene();
  const { recordId, after } = await newest(admin, 'projects');
  dataOf(await as(admin).post(`/projects/${recordId}/budget-lines`, line('Stand')));

  expect(after).toMatchObject({ ownerId: owner.id, members: [expect.any(String)], memberIds: [member.id] });
  expect((await newest(admin, 'budgetLines')).after).toMatchObject({ project: 'Fair', projectId: Number(recordId) });
});

test('a week gives the ids of its person and its projects', async () => {
  const { admin, worker, atlas } = await addHoursScene();

  dataOf(await save(worker, entry(atlas, monday, 2)));

  const { after } = await newest(admin, 'timesheets');
  expect(after).toMatchObject({ worker: 'Worker', workerId: worker.id, entries: [{ projectId: atlas }] });
});

test('a picture goes by its hash, also the one that is deleted', async () => {
  const admin = await addPerson({ roles: ['administrator'] });
  const pictures = [somePng(), somePng()];

  for (const picture of pictures)
    dataOf(await as(admin).put(`/people/${admin.id}/avatar`, { fileId: await uploadedId(admin, picture) }));

  const { before, after } = await newest(admin, 'people');
  expect([before.avatarHash, after.avatarHash]).toEqual(pictures.map(sha256Of));
});

test('an imported file goes by its hash', async () => {
  const admin = await addPerson({ roles: ['administrator'] });
  const content = Buffer.from('Name,Staff number\nAda,417');

  await runImport(admin, 'people', content);

  expect((await newest(admin, 'imports')).after).toMatchObject({ file: 'file.csv', fileHash: sha256Of(content) });
});
