import { translate } from '../../../server/platform/translate';
import { faultsOf, noticesIn, read, refusal, valuesOf } from '../../support/readings';
import { workbookOf } from '../../support/workbooks';

async function activeIn(...parameters: [Parameters<typeof read>[1], Parameters<typeof read>[2]?]) {
  return (await valuesOf('people', ...parameters)).map(({ active }) => active);
}

test("a mark beside the name, or a department for leavers, is read, and one that only looks after them isn't", async () => {
  const file = [
    'Name,Department',
    '甲（已离职）,研发部',
    'Bo [left],Sales',
    '丙,总部/离职人员',
    '丁（小）,离退休人员服务中心',
    'Ed,Sales',
  ];

  expect(await activeIn(file)).toEqual([false, false, false, null, null]);
});

describe('a status', () => {
  test.each([
    ['EmploymentStatus', 'Leave of Absence', 'Voluntarily Terminated'],
    ['Employment Status', 'Full-Time', 'Terminated for Cause'],
    ['员工状态', '待离职', '辞退'],
    ['帐号状态', '正常', '停用'],
    ['账号状态', '正常', '已暂停'],
    ['在職狀態', '試用期', '已離職'],
    ['Active?', '1', '0'],
    ['Status (Active/Inactive)', 'ACTIVE', 'inactive'],
    ['是否离职', '否', '是'],
    ['Status (as of 2026-03-01)', 'Active', 'Terminated'],
    ['状态(0正常 1停用)', '正常', '停用'],
    ['Termd', '0', '1'],
    ['Archived', 'False', 'True'],
  ])('is read under %s: %s and %s', async (title, stays, left) => {
    expect(await activeIn([`Name,${title}`, `Ana,${stays}`, `Bo,${left}`, 'Cy,'])).toEqual([true, false, null]);
  });

  test("is asked about for each value that isn't known, and an answer may overrule a known one", async () => {
    const file = ['Name,Status', 'Ana,Suspended', 'Bo,Future Start', 'Cy,0', 'Di,0'];
    const { question, layout, rows } = await read('people', file, { statuses: [{ value: '0', active: true }] });
    expect([question?.about, question && translate('en-US', question.text), rows]).toEqual([
      'statuses',
      expect.stringContaining(': “Future Start”.'),
      [],
    ]);
    expect(layout.statuses).toEqual([
      { value: 'Suspended', rows: 1, active: false },
      { value: 'Future Start', rows: 1, active: null },
      { value: '0', rows: 2, active: true },
    ]);
    const statuses = ['Suspended', 'Future Start', '0'].map((value) => ({ value, active: value !== 'Future Start' }));
    expect(await activeIn(file, { statuses })).toEqual([true, false, true, true]);
  });

  test('is asked about where a column says True or nothing', async () => {
    const file = ['Name,Active', 'Ana,True', 'Bo,'];
    expect((await read('people', file)).question?.about).toBe('statuses');
    expect(await activeIn(file, { statuses: [{ value: '', active: false }] })).toEqual([true, false]);
  });

  test('comes from the column that has every leaver, or is asked for', async () => {
    const file = ['Name,Status,Account status', 'Ana,Full-Time,Active', 'Bo,Full-Time,Disabled'];
    expect(await activeIn(file)).toEqual([true, false]);
    expect((await read('people', [...file, 'Cy,Resigned,Active'])).question?.about).toBe('columns');
  });

  test.each([
    ['Lifecycle', 'Terminated'],
    ['备注', '已离职'],
  ])("is asked about under the title %s, which isn't known, if it says %s", async (title, value) => {
    const file = [`Name,${title}`, 'Ana,', `Bo,${value}`];
    const { question } = await read('people', file);
    expect(question).toMatchObject({ about: 'columns', ...refusal(/in row 3/) });
    expect(await activeIn(file, { column: { active: title } })).toEqual([null, false]);
    expect(await activeIn(file, { column: { active: 'none' } })).toEqual([null, null]);
    const chosen = await read('people', file, { columns: { name: 0 } });
    expect(chosen.rows).toHaveLength(2);
    expect(noticesIn(chosen)).toContainEqual(expect.stringContaining('deactivates nobody'));
  });

  test("isn't looked for in a known leaver's reason, or a marital status", async () => {
    const file = ['Name,Left on,Reason,Marital', 'Ana,,,Separated', 'Bo,2025-01-31,Resigned,'];
    expect(await activeIn(file)).toEqual([null, false]);
  });

  test("refuses its row if it is a formula's error", async () => {
    expect(await faultsOf('people', ['Name,Status', 'Ana,#N/A'])).toEqual([[2, 1, expect.stringContaining('error')]]);
  });
});

describe('a leaving date', () => {
  test.each([
    ['2026-06-14', false],
    ['2026-06-15', null],
    ['2019-12-31', null],
    ['0000-00-00', null],
    ['12/31/9999', null],
    ['', null],
  ])('of %s, for somebody hired in 2020, gives %s on 15 June 2026', async (date, active) => {
    expect(await activeIn(['Name,Hire Date,Termination Date', `Ana,2020-01-06,${date}`])).toEqual([active]);
  });

  test('that has passed is refused beside an active status', async () => {
    const faults = await faultsOf('people', ['姓名,状态,离职日期', '林岚,在职,2024-05-31']);
    expect(faults).toEqual([[2, 2, expect.stringContaining('leaving date has passed')]]);
  });
});

describe('a list of leavers', () => {
  const staff = { name: 'Staff', rows: [['Name'], ['Ana']] };
  const rows = [
    ['Name', 'Title', 'Staff number', 'Department'],
    ['Bo', 'Clerk', '2', 'Sales'],
  ];

  test.each(['Leavers', '離職員工', '2025年离职人员名单'])('on the sheet %s is read only if chosen', async (name) => {
    const file = workbookOf([staff, { name, rows }]);
    expect((await read('people', file)).question?.about).toBe('sheet');
    expect(await activeIn(file, { sheet: name })).toEqual([false]);
    expect(noticesIn(await read('people', file, { sheet: 'Staff' }))).toEqual([
      `Sheet read: “Staff”. Sheets left out: “${name}”.`,
    ]);
  });

  test.each([
    ['示例公司2026年3月离职人员名单', false],
    ['以下为已离职员工', false],
    ['二、离职人员', false],
    ['Example Ltd - Leavers 2026', false],
    ['Q1 2026 leavers', false],
    ['在职及离职人员名单', null],
    ['入离职人员名单', null],
    ['花名册，不含离职人员', null],
    ['花名册（含离职人员）', null],
    ['待离职人员', null],
    ['Ask HR about leavers', null],
  ])('under the title %s gives %s', async (title, active) => {
    expect(await activeIn([title, 'Name,Title', 'Ana,Clerk'])).toEqual([active]);
  });

  test('with more columns than the other sheet is not preferred, whatever its name', async () => {
    const short = { name: 'Sheet1', rows: rows.map((cells) => cells.slice(0, 2)) };
    expect((await read('people', workbookOf([short, { name: 'Sheet2', rows }]))).question?.about).toBe('sheet');
  });

  test.each([
    [['Former employees', 'Name,Title', 'Ana,Clerk'], [false]],
    [
      ['Name,Title', 'Ana,Clerk', 'Leavers', 'Bo,Clerk', 'Sales team', 'Cy,Clerk'],
      [null, false, null],
    ],
    [
      ['姓名,职位', '离职人员', '设计部', '甲,文员', '销售部', '乙,文员', '在职人员', '丙,文员'],
      [false, false, null],
    ],
  ])('is known by its heading in %j', async (file, active) => {
    expect(await activeIn(file)).toEqual(active);
  });
});
