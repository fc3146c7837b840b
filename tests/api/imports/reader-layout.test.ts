import { faultsOf, read, valuesOf } from '../../support/readings';

describe('headers', () => {
  test.each([
    'Name,Mobile,Staff number,Department,Title,Email,Hired on,Grade,Status,Cause',
    '姓名,手机号,工号,部门,职位,邮箱,入职日期,职级,状态,原因',
    'FULL_NAME, Phone #,Employee-ID,dept.,JobTitle,E-Mail Address,Date of Joining,grade,Employment status,Office',
    '*姓 名,手机号码（必填）,员工编号 / Staff No.,所属部门：,岗位【选填】,企业邮箱,入职时间(yyyy-mm-dd),级别,员工状态,性别',
  ])('reads people under %s', async (header) => {
    const row = '林岚,139 0000 2001,007,公司 / 设计部,设计师,lan@example.com,2020/7/1,6,已停用,x';
    expect(await valuesOf('people', ['Staff list', 'Department:,All', '', header, row])).toEqual([
      {
        name: '林岚',
        mobile: '+8613900002001',
        staffNumber: '007',
        department: ['公司', '设计部'],
        title: '设计师',
        email: 'lan@example.com',
        hiredOn: '2020-07-01',
        grade: 6,
        active: false,
      },
    ]);
  });

  test.each([
    'Staff number,Name,Email,Mobile,Date,Hours,Project,Project code,Note',
    '工号,姓名,邮箱,手机号,日期,工时,项目,项目编号,备注',
  ])('reads hours under %s', async (header) => {
    expect(
      await valuesOf('hours', [header, '007,Lan,lan@example.com,13900002001,2026-03-16,7:20,Atlas,A-1,a  b']),
    ).toEqual([
      {
        staffNumber: '007',
        name: 'Lan',
        email: 'lan@example.com',
        mobile: '+8613900002001',
        date: '2026-03-16',
        minutes: 440,
        project: 'Atlas',
        projectCode: 'A-1',
        note: 'a  b',
      },
    ]);
  });

  test.each([
    ['Kimai', 'Date,From,To,Duration,User,Name,Customer,Project,Activity', '2026-03-16,9:00,9:20,0:20,al,Ana Li,X,,Y'],
    [
      'Toggl Track',
      'Description,Duration,Member,Email,Project,Tags,Start date,Start time',
      '-,0:19:31,Ana Li,ana@example.com,-,-,2026-03-16,09:00:00',
    ],
    [
      'Clockify',
      'User,Start Date,End Date,Duration (decimal),Duration (h)',
      'Ana Li,03/16/2026,03/17/2026,0.3,00:20:00',
    ],
    ['Harvest', 'Date,Client,Hours Rounded,Hours,First Name,Last Name,Employee?', '3/16/26,X,0.5,0.33,Ana,Li,Yes'],
  ])('knows an export of %s', async (source, header, row) => {
    expect(await read('hours', [header, row])).toMatchObject({
      layout: { source },
      rows: [{ value: { name: 'Ana Li', date: '2026-03-16', minutes: 20, project: null, note: null } }],
    });
  });

  test.each([
    ['Last name,First name', 'Li,Ana', 'Ana Li'],
    ['名,姓', '岚,林', '林岚'],
    ['Name,Surname', 'Ana,Li', 'Ana Li'],
    ['Name,Surname', 'Ana Li,Li', 'Ana Li'],
  ])('joins %s', async (header, row, name) => {
    expect(await valuesOf('people', [header, row])).toMatchObject([{ name }]);
  });

  test('joins the levels of a department', async () => {
    const rows = await valuesOf('people', ['姓名,二级部门,一级部门,三级部门', '林岚,R/D,公司,']);
    expect(rows).toMatchObject([{ department: ['公司', 'R/D'] }]);
  });

  test("takes another system's grade for an extra column", async () => {
    const { layout } = await read('people', ['Name,Grade', 'Ana,6', 'Bo,P6']);
    expect(layout.columns).toEqual({ name: 0 });
  });

  test('asks for columns that it lacks, with examples, and takes the answer', async () => {
    const file = ['Wer,Date,Days worked', 'Ana,2026-03-16,8'];
    expect(await read('hours', file)).toMatchObject({
      question: { about: 'columns' },
      layout: { columns: { date: 1 }, headers: [{ title: 'Wer', examples: ['Ana'] }, {}, {}] },
    });
    const columns = { name: 0, date: 1, duration: 2 };
    expect(await valuesOf('hours', file, { columns })).toMatchObject([{ name: 'Ana', minutes: 480 }]);
  });

  test.each([
    ['Ana,Design', 'Bo,Sales'],
    ['Ana,Employee,13900002001', 'Bo,Employee,13900002002'],
  ])('asks whether %s is a header, and loses no row if there is none', async (...file) => {
    const columns = { name: 0 };
    expect(await read('people', file, { columns })).toMatchObject({ question: { about: 'headerRow' }, rows: [] });
    expect(await valuesOf('people', file, { columns, headerRow: 0 })).toMatchObject([{ name: 'Ana' }, { name: 'Bo' }]);
    expect(await valuesOf('people', file, { columns, headerRow: 1 })).toMatchObject([{ name: 'Bo' }]);
  });

  test('asks which of two columns with one title is meant', async () => {
    expect((await read('people', ['Name,Name', 'Ana,Bo'])).question?.about).toBe('columns');
    expect(await valuesOf('people', ['Name,Name', 'Ana,Ana'])).toHaveLength(1);
  });
});

describe('rows that are not data', () => {
  const hours = ['Name,Date,Hours,Project', 'Ana,2026-03-16,4,Atlas', 'Ana,2026-03-17,3.5,Total'];
  const people = ['Name,Staff number,Mobile', 'Ana,1,', 'Bo,,'];

  test.each([
    'Total,,7.5,',
    ',合计：,7:30,',
    'Ana,,7.5,小计',
    'Ana Total,,7.5,',
    ',,7.5,',
    'Name,Date,Hours,Project',
    'Generated on 2026-03-18,,,',
    '制表人：林岚',
  ])('leaves %s out of hours', async (row) => {
    expect(await valuesOf('hours', [...hours, row])).toHaveLength(2);
  });

  test.each([',,3,', 'Ana,,7.5,Atlas', 'Ana,,2,Total', 'Ana,2026-03-18,,Atlas'])('refuses %s in hours', async (row) => {
    expect((await read('hours', [...hours, row])).unread).toMatchObject([{ number: 4 }]);
  });

  test.each(['Total,2,', '合计,2人,', '共 2 人', '注：不含实习生', '-----'])('leaves %s out of people', async (row) => {
    expect(await valuesOf('people', [...people, row])).toHaveLength(2);
  });

  test.each(['Total,,13900002001', 'Total,007,', 'Sum,3,', 'Page Turner'])('keeps the person %s', async (row) => {
    expect(await valuesOf('people', [...people, row])).toHaveLength(3);
  });

  test('counts hours of zero length', async () => {
    const { rows, skipped } = await read('hours', [...hours, 'Ana,2026-03-18,0,', 'Ana,2026-03-18,0:00:29,']);
    expect([rows.length, skipped]).toEqual([2, 2]);
  });
});

describe('cells', () => {
  test.each([
    '13900002001.0',
    '1.3900002001E+10',
    '"1,3900002001E+10"',
    "'13900002001",
    '１３９００００２００１',
    '+86-139-0000-2001',
  ])('reads the mobile %s', async (cell) => {
    expect(await valuesOf('people', ['Name,Mobile', `Ana,${cell}`])).toMatchObject([{ mobile: '+8613900002001' }]);
  });

  test.each(['="007"', '"=""007"""', "'007", '００７', '"\t007"'])('reads the staff number %s', async (cell) => {
    expect(await valuesOf('people', ['Name,Staff number', `Ana,${cell}`])).toMatchObject([{ staffNumber: '007' }]);
  });

  test.each([
    ['Mobile', '1.39E+10', /digits are lost.*as text/],
    ['Staff number', '2.02601E+11', /digits are lost/],
    ['Mobile', '12345', /isn't a mobile/],
    ['Email', 'ana@', /isn't an email/],
    ['Hired on', '2026-02-30', /isn't a date/],
    ['Hired on', '2021', /isn't a date/],
    ['Title', '#REF!', /formula's error/],
    ['Title', 'x'.repeat(101), /over 100 characters/],
  ])('refuses the %s %s', async (title, cell, cause) => {
    const faults = await faultsOf('people', [`Name,${title}`, `Ana,${cell}`]);
    expect(faults).toEqual([[2, 1, expect.stringMatching(cause)]]);
    expect(faults[0]?.[2]).toContain(cell.slice(0, 60));
  });

  test.each([
    ['Hours', '"7,5"', 450],
    ['Hour(s)', '７．５', 450],
    ['Hours (to 15 minutes)', '7.5', 450],
    ['Hours (minutes)', '450', 450],
    ['时长（分钟）', '"1,200"', 1200],
    ['duration_seconds', '27000', 450],
    ['Minutes', '7h 30m', 450],
  ])('reads %s of %s', async (title, cell, minutes) => {
    expect(await valuesOf('hours', [`Name,Date,${title}`, `Ana,2026-03-16,${cell}`])).toMatchObject([{ minutes }]);
  });

  test.each(['-1', '24:01', 'a while'])('refuses %s hours', async (cell) => {
    const faults = await faultsOf('hours', ['Name,Date,Hours', `Ana,2026-03-16,${cell}`]);
    expect(faults).toEqual([[2, 2, expect.stringContaining(cell)]]);
  });
});
