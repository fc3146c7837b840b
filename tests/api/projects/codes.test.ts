import {
  addPerson,
  as,
  overlapping,
  refusal,
  sortedOutcomes,
  startForEachTest,
  success,
  type TestPerson,
} from '../../support/api';
import { createProject, editProject, postProject } from './company';

let admin: TestPerson;

startForEachTest();

beforeEach(async () => {
  admin = await addPerson({ roles: ['administrator'] });
});

const propose = async () => (await as(admin).get('/projects/code-proposal')).data.code;
const setPrefix = (projectCodePrefix: string) => as(admin).patch('/settings', { version: 1, projectCodePrefix });

test.each(['custom_', '', '.*', '%_\\', "'($&[", ' 项目 ', '🚀'])(
  'with the prefix %j, a proposal is it and six characters, and is accepted',
  async (prefix) => {
    expect(await setPrefix(prefix)).toMatchObject(success());
    const code = await propose();

    expect([code.slice(0, -6), code.slice(-6)]).toEqual([prefix, expect.stringMatching(/^[a-z\d]{6}$/)]);
    expect(await postProject(admin, { code })).toMatchObject(success({ code }));
  },
);

test('a code needs the prefix, and a plain rest of 1 to 32 characters', async () => {
  for (const code of ['ab12cd', 'CUSTOM_a', 'custom_', 'custom_a b', 'custom_a\0', `custom_${'a'.repeat(33)}`]) {
    expect(await postProject(admin, { code })).toMatchObject(refusal('invalid', 'code'));
  }
  expect(await postProject(admin, { code: `custom_${'项'.repeat(32)}` })).toMatchObject(success());
});

test('a code is unique regardless of case, in the archive too', async () => {
  const first = await createProject(admin, { code: 'custom_Äb' });
  expect(await editProject(admin, first, { code: 'custom_ÄB' })).toMatchObject(success());
  await as(admin).post(`/projects/${first.id}/archive`);

  expect(await postProject(admin, { code: 'custom_äb' })).toMatchObject(refusal('duplicate', 'code'));
  expect(await editProject(admin, await createProject(admin), { code: 'custom_äb' })).toMatchObject(
    refusal('duplicate', 'code'),
  );
});

test('of two projects that take a code at once, one gets it', async () => {
  const replies = await overlapping(['custom_ab', 'custom_AB'].map((code) => () => postProject(admin, { code })));
  expect(sortedOutcomes(replies)).toEqual(['duplicate', 'ok']);
});

test('a code from before a change of prefix may stay, but not become another such', async () => {
  const project = await createProject(admin, { code: 'custom_ab' });
  await setPrefix('P-');

  expect(await editProject(admin, project, { code: 'custom_cd' })).toMatchObject(refusal('invalid', 'code'));
  expect(await editProject(admin, project, { code: 'custom_ab', name: 'B' })).toMatchObject(success({ name: 'B' }));
});
