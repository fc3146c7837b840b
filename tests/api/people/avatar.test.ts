import {
  addDepartment,
  addPerson,
  as,
  listen,
  refusal,
  somePdf,
  somePng,
  sql,
  startForEachTest,
  success,
  type TestPerson,
  uploadedId,
} from '../../support/api';

let person: TestPerson;
let colleague: TestPerson;

startForEachTest();

beforeEach(async () => {
  const department = await addDepartment('Sales');
  [person, colleague] = [await addPerson({ department }), await addPerson({ department })];
});

const setAvatar = (by: TestPerson, fileId: string | null) => as(by).put(`/people/${person.id}/avatar`, { fileId });
const download = (by: TestPerson, fileId: string) => as(by).request(`/people/${person.id}/avatar/${fileId}`);

test('a new picture replaces the old, which is deleted', async () => {
  const content = somePng();
  const [old, next] = [await uploadedId(person, somePng()), await uploadedId(person, content)];
  await setAvatar(person, old);
  const events = await listen(as(person));

  expect(await setAvatar(person, next)).toMatchObject(success({ avatarId: next, version: 1 }));

  expect(await events.topics()).toEqual(['me', 'people']);
  expect(await as(person).get('/me')).toMatchObject(success({ avatarId: next }));
  expect(content.equals(Buffer.from(await (await download(colleague, next)).arrayBuffer()))).toBe(true);
  expect(await sql('select id from files')).toEqual([{ id: next }]);

  expect(await setAvatar(person, null)).toMatchObject(success({ avatarId: null }));
  expect(await sql('select id from files')).toEqual([]);
});

test('it is set by the person or by HR, from a picture that they uploaded', async () => {
  const hr = await addPerson({ roles: ['hr'] });
  const fileId = await uploadedId(hr, somePng());

  expect(await setAvatar(colleague, await uploadedId(colleague, somePng()))).toMatchObject(refusal('forbidden'));
  expect(await setAvatar(person, fileId)).toMatchObject(refusal('invalid', 'fileId'));
  expect(await setAvatar(person, await uploadedId(person, somePdf()))).toMatchObject(
    refusal('unsupportedType', 'fileId'),
  );
  expect(await setAvatar(hr, fileId)).toMatchObject(success({ avatarId: fileId }));
});

test('its address gives no other file, and nothing to those who may not see the person', async () => {
  const [avatar, other] = [await uploadedId(person, somePng()), await uploadedId(person, somePng())];
  await setAvatar(person, avatar);

  expect((await download(colleague, other)).status).toBe(404);
  expect((await download(await addPerson(), avatar)).status).toBe(404);
});
