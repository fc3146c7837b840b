import { addDepartment, addPerson, as, type TestPerson } from '../../support/api';

export type Company = Awaited<ReturnType<typeof addCompany>>;

/** Sales, with a team below it, and Legal. */
export async function addCompany() {
  const sales = await addDepartment('Sales');
  const [team, legal] = [await addDepartment('Team', sales), await addDepartment('Legal')];
  return {
    legal,
    admin: await addPerson({ roles: ['administrator'] }),
    finance: await addPerson({ roles: ['finance'] }),
    head: await addPerson({ roles: ['departmentHead'], department: sales, heads: sales }),
    owner: await addPerson({ name: 'Olga', staffNumber: '001', department: team }),
    colleague: await addPerson({ name: '张伟', staffNumber: '002', department: team }),
    lawyer: await addPerson({ name: '张伟', staffNumber: '003', department: legal }),
  };
}

let serial = 0;

export function postProject(author: TestPerson, fields: object = {}) {
  serial += 1;
  return as(author).post('/projects', {
    name: `Project ${serial}`,
    code: `custom_${serial}`,
    ownerId: author.id,
    ...fields,
  });
}

export async function createProject(author: TestPerson, fields: object = {}) {
  const { outcome, message, data } = await postProject(author, fields);
  if (outcome !== 'ok') throw new Error(`The project was refused: ${message}`);
  return data;
}

export function editProject(author: TestPerson, { id, version }: { id: number; version: number }, fields: object) {
  return as(author).patch(`/projects/${id}`, { version, ...fields });
}
