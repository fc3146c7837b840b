import { parse as parseDisposition } from 'content-disposition';
import { addDepartment, addPerson, addRole, as, column, refusal, startForEachTest } from '../../support/api';
import { csvOf, exported, requestExport, sheetOf, valuesIn } from '../../support/api/exports';

startForEachTest();

test('a file holds every field, in the reader’s language, and text stays text', async () => {
  const department = await addDepartment('R/D', await addDepartment('总部'));
  const fields = {
    staffNumber: '00417',
    mobile: '+8613800000417',
    title: '"_x000D_", 😀',
    hiredOn: '2026-03-15',
    grade: 0,
  };
  const person = await addPerson({ ...fields, name: '=1+1', roles: ['hr'], department });
  const chinese = as(person).with({ 'accept-language': 'zh-CN' });

  expect((await exported(chinese, 'people', { format: 'csv' })).toString()).toBe(
    '\uFEFF姓名,手机号,工号,部门,职位,邮箱,入职日期,职级,状态,角色\r\n' +
      `'=1+1,'+8613800000417,00417,"总部/""R/D""","""_x000D_"", 😀",,2026-03-15,0,在职,人事\r\n`,
  );
  const sheet = await sheetOf(as(person), 'people');
  expect(sheet.records).toEqual([
    {
      Name: '=1+1',
      Mobile: '+8613800000417',
      'Staff number': '00417',
      Department: '总部/"R/D"',
      Title: '"_x000D_", 😀',
      Email: null,
      'Hired on': new Date('2026-03-15'),
      Grade: 0,
      Status: 'Active',
      Roles: 'HR',
    },
  ]);
  expect(sheet.cells?.get('1,0')).toMatchObject({ type: 'string', style: { numFmt: '@' } });

  const response = await requestExport(chinese, 'people');
  await response.arrayBuffer();
  const { filename } = parseDisposition(response.headers.get('content-disposition') ?? '').parameters;
  expect(filename).toMatch(/^人员 \d{4}-\d\d-\d\d\.xlsx$/);
});

test('it has the rows of the list, in its order, or those of a selection', async () => {
  const sales = await addDepartment('Sales');
  const hr = as(await addPerson({ name: 'Hana', roles: ['hr'] }));
  const ann = await addPerson({ name: 'Ann Lee', department: sales, grade: 2 });
  await addPerson({ name: 'Bo Lee', department: sales, grade: 7 });
  const cy = await addPerson({ name: 'Cy Lee', active: false });

  const queries: Record<string, string | number>[] = [
    { q: 'lee', sort: 'grade', order: 'desc' },
    { departmentId: sales.id },
    { status: 'deactivated' },
  ];
  for (const query of queries) {
    const listed = column(await hr.get('/people', query), 'name');
    expect(valuesIn(await csvOf(hr, 'people', { ...query, pageSize: 1 }), 'Name')).toEqual(listed);
  }
  expect(valuesIn(await csvOf(hr, 'people', { ids: `${cy.id},${ann.id}` }), 'Name')).toEqual(['Ann Lee', 'Cy Lee']);
  expect(await sheetOf(hr, 'people', { q: 'nobody' })).toMatchObject({ records: [], headers: { length: 10 } });
  expect(await hr.get('/exports/people', { format: 'pdf' })).toMatchObject(refusal('invalid', 'format'));
  expect(await hr.get('/exports/people', { ids: '1,x' })).toMatchObject(refusal('invalid'));
});

test('rows, columns and cells that the reader may not see are missing, and can’t be sorted by', async () => {
  const department = await addDepartment('Sales');
  const role = await addRole({ 'people.read': 'departments', 'people.mobile.read': 'own' });
  const reader = await addPerson({ name: 'Ann', roles: [role], department, grade: 3 });
  await addPerson({ name: 'Bo', department, grade: 4 });
  const outsider = await addPerson({ name: 'Cy' });

  const { headers, records } = await sheetOf(as(reader), 'people');
  expect(headers).not.toContain('Grade');
  expect(records).toMatchObject([
    { Name: 'Ann', Mobile: reader.mobile },
    { Name: 'Bo', Mobile: null },
  ]);
  expect(await csvOf(as(reader), 'people', { ids: outsider.id })).toEqual([]);
  expect(await as(reader).get('/exports/people', { sort: 'mobile' })).toMatchObject(refusal('forbidden'));
});
