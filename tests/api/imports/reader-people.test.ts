import iconv from 'iconv-lite';
import { formatPath } from '../../../server/features/department-tree';
import { faultsOf, noticesIn, read, valuesOf } from '../../support/readings';
import { workbookOf } from '../../support/workbooks';

const lan = { name: '林岚', mobile: '+8613900002001', email: 'lan@example.com', department: ['公司', '设计部'] };

describe('exports of other systems', () => {
  test.each([
    [
      'RuoYi',
      '用户序号,登录名称,用户名称,用户邮箱,手机号码,帐号状态,部门名称,部门负责人',
      '9,lan,林岚,lan@example.com,13900002001,停用,公司/设计部,周舟',
      { staffNumber: null, active: false },
    ],
    [
      'DingTalk',
      '员工UserID,姓名,手机号,部门,职位,工号,是否此部门主管(是/否),邮箱,分机号,入职时间',
      '0412,林岚,+86-13900002001,公司-设计部,设计师,007,否,lan@example.com,801,2020-07-01',
      { staffNumber: '007', title: '设计师', hiredOn: '2020-07-01', active: null },
    ],
    [
      'Feishu',
      '用户 ID,姓名（必填）,联系手机号,部门,工作邮箱,人员类型,直属上级,职务,账号状态',
      'a1b2,林岚,+8613900002001,公司/设计部,lan@example.com,正式,周舟,设计师,已离职',
      { title: '设计师', active: false },
    ],
    [
      'Odoo',
      'Employee Name,Work Phone,Work Mobile,Work Email,Department,Job Position,Manager,Departure Date',
      '林岚,021 5555 0100,13900002001,lan@example.com,公司 / 设计部,Designer,Bo,2025-01-31',
      { title: 'Designer', active: false },
    ],
    [
      'BambooHR',
      'Employee #,"Last name, First name",Status,Employment Status,Mobile Phone,Home Email,Work Email,Division,Department',
      '7,"Li, Ana",Inactive,Full-Time,13900002001,me@example.org,lan@example.com,Asia,公司/设计部',
      { name: 'Ana Li', staffNumber: '7', active: false },
    ],
  ])('reads %s', async (_, header, row, more) => {
    expect(await valuesOf('people', [header, row])).toMatchObject([{ ...lan, ...more }]);
  });

  test.each(['utf-8', 'big5', 'gb18030'])('reads traditional Chinese in %s, and keeps its characters', async (name) => {
    const text =
      '員工編號,姓名,行動電話,電子信箱,部門,職稱,到職日\n007,林嵐,13900002001,lan@example.com,設計部,專員,2020/7/1\n合計,1人';
    expect(await valuesOf('people', iconv.encode(text, name))).toMatchObject([
      { ...lan, name: '林嵐', staffNumber: '007', department: ['設計部'], title: '專員', hiredOn: '2020-07-01' },
    ]);
  });
});

test("asks for the encoding of Japanese text, which isn't Western", async () => {
  const file = iconv.encode('Name,Title\nタナカ ハナコ,Clerk', 'shift_jis');
  expect((await read('people', file)).question?.about).toBe('encoding');
});

describe("somebody else's details", () => {
  test.each([
    'Phone (Emergency contact)',
    '手机号（家属）',
    'Email [Manager]',
    'Mobile (old)',
    'Phone (Company)',
    '工号(上级)',
    'Department (previous)',
  ])('under %s are left out, and that is said', async (title) => {
    const reading = await read('people', [`Name,${title}`, 'Ana,13900002002']);
    expect(reading.layout.columns).toEqual({ name: 0 });
    expect(noticesIn(reading)).toEqual([`Columns left out: “${title}”.`]);
  });

  test.each(['Phone (Mobile)', 'Mobile (work, required)', '手机号（11位）', '手机(Mobile)', 'Mobile (e.g. +86 139)'])(
    'are not what %s holds',
    async (title) => {
      expect(await valuesOf('people', [`Name,${title}`, 'Ana,13900002001'])).toMatchObject([{ mobile: lan.mobile }]);
    },
  );

  test('are known by the title before or above them', async () => {
    const beside = ['姓名,紧急联系人,关系,联系电话', '林岚,林峰,父亲,13900002002'];
    const above = workbookOf([
      {
        rows: [
          ['Name', 'Job', null, 'Emergency contact'],
          [null, 'Title', 'Grade', 'Name', 'Mobile'],
          ['林岚', 'Clerk', 3, 'Bo', 13900002002],
        ],
        merges: ['A1:A2', 'B1:C1', 'D1:E1'],
      },
    ]);
    for (const file of [beside, above])
      expect(await valuesOf('people', file)).toMatchObject([{ name: '林岚', mobile: null }]);
  });
});

describe('a form of address', () => {
  test('is no job title', async () => {
    const file = ['Title,Name,Position', 'Mrs.,Ana,Clerk', 'Dr,Bo,Chemist'];
    expect(await valuesOf('people', file)).toMatchObject([{ title: 'Clerk' }, { title: 'Chemist' }]);
  });

  test('among job titles refuses its row', async () => {
    const faults = await faultsOf('people', ['Name,Title', 'Ana,Clerk', 'Bo,Chemist', 'Cy,先生']);
    expect(faults).toEqual([[4, 1, expect.stringContaining('form of address')]]);
  });
});

describe('headings', () => {
  test('merged across columns are left out, and listed', async () => {
    const rows = [['Name', 'Title'], ['North', null, 'checked'], ['Ana', 'Clerk'], ['Bo'], ['Ask HR about changes']];
    const reading = await read('people', workbookOf([{ rows, merges: ['A2:B2', 'A5:B5'] }]));
    expect(reading.rows.map(({ value }) => value.name)).toEqual(['Ana', 'Bo']);
    expect(noticesIn(reading)).toEqual([
      'Sheet read: “Data”.',
      'Rows left out as headings, totals or notes: 2 “North”, 5 “Ask HR about changes”.',
      'Rows with nothing but a name, read as people: 4 “Bo”.',
    ]);
  });

  test('are not names that are as wide as their title', async () => {
    const rows = [['Name', null, 'Title'], ['Ana']];
    expect(await valuesOf('people', workbookOf([{ rows, merges: ['A1:B1', 'A2:B2'] }]))).toHaveLength(1);
  });

  test.each(['设计部（2人）', '设计部', 'Sales (12)', 'Sales Department'])('such as %s need no merge', async (row) => {
    expect(await valuesOf('people', ['Name,Title', `${row},`, 'Ana,Clerk'])).toMatchObject([{ name: 'Ana' }]);
  });
});

describe('a cell of departments', () => {
  const fileOf = (cell: string) => ['Name,Department', `Ana,"${cell.replaceAll('"', '""')}"`];

  test.each([
    'HQ/Sales;HQ/Legal',
    'HQ/Sales, HQ/Legal',
    '总部/销售部\n总部/法务部',
    'Sales; Legal',
    'Sales|Legal',
    'Sales,Legal',
    '设计部、销售部',
    '设计，销售',
  ])('is refused for the list %j', async (cell) => {
    expect(await faultsOf('people', fileOf(cell))).toEqual([[2, 1, expect.stringContaining('several departments')]]);
  });

  test.each([
    ['Legal, Risk and Compliance', 0],
    ['法务、风险与合规部', 0],
    ['"Sales;EMEA"', 0],
    ['Sales, EMEA', 1],
  ])('holds the one name %s, with %d notices', async (cell, notices) => {
    const reading = await read('people', fileOf(cell));
    expect(reading.rows[0]?.value.department).toEqual([cell.replaceAll('"', '')]);
    expect(reading.notices).toHaveLength(notices);
  });

  test('may repeat the top name within a lower one, which is pointed out', async () => {
    const reading = await read('people', fileOf('Sales/Inside Sales/North'));
    expect(reading.rows[0]?.value.department).toEqual(['Sales', 'Inside Sales', 'North']);
    expect(noticesIn(reading)).toEqual([expect.stringContaining('not as a list: “Inside Sales”')]);
  });

  test('is checked in each column of a path too', async () => {
    const fileWith = (cell: string) => ['姓名,一级部门,二级部门', `甲,总部,${cell}`];
    expect(await faultsOf('people', fileWith('设计部、销售部'))).toEqual([[2, 1, expect.stringContaining('several')]]);
    expect(await valuesOf('people', fileWith('"""设计部、销售部"""'))).toMatchObject([
      { department: ['总部', '设计部、销售部'] },
    ]);
  });

  test.each([
    [['HQ', 'Sales; Legal'], 'HQ/"Sales; Legal"'],
    [['R/D', 'A｜B'], '"R/D"/"A｜B"'],
    [['Sales,EMEA'], '"Sales,EMEA"'],
    [['设计部、销售部'], '"设计部、销售部"'],
    [['总部', '华东 总部', '一组'], '总部/"华东 总部"/一组'],
    [['HQ', 'Legal, Risk and Compliance'], 'HQ/Legal, Risk and Compliance'],
  ])('reads %j back from an export, which has it as %s', async (department, cell) => {
    expect(formatPath(department)).toBe(cell);
    expect(await valuesOf('people', fileOf(cell))).toMatchObject([{ department }]);
  });
});
