import type { ImportField, ImportKind } from '../../../../contract/choices';

const person = {
  name: `姓名, name, full name, employee name, staff name, person name, member name, display name, 员工姓名, 人员姓名,
    成员姓名, 真实姓名, 中文名, 名字, 中文姓名, last name first name, first name last name, 用户姓名, 用户昵称, 用户名称,
    employee, person, member, team member, worker, user, 员工, 人员, 成员, 用户`,
  firstName: 'first name, given name, forename, vorname, 名',
  lastName: 'last name, family name, surname, nachname, 姓, 姓氏',
  mobile: `手机号, mobile, 手机号码, 手机, 移动电话, 联系手机, 联系手机号, 员工手机号, mobile number, mobile no, mobile phone,
    mobile phone number, cell, cell phone, cell number, work mobile, 行动电话, 手提电话, 流动电话, 用户手机,
    联系电话, 联络电话, 电话号码, 电话, 联系方式, phone, phone number, phone no,
    phone #, mobile #, contact number, telephone, tel`,
  staffNumber: `工号, staff number, 员工工号, 员工编号, 员工号, 员工编码, 职工号, 职工编号, 人员编号, 人员编码, staff no,
    staff id, staff code, employee number, employee no, employee id, employee code, emp no, emp id, personnel number,
    personnel no, job number, worker id, 员工id, staff #, employee #, 员编, 职员编号, 雇员编号,
    registration number of the employee`,
  email: `邮箱, email, 电子邮箱, 电子邮件, 邮箱地址, email address, 工作邮箱, 企业邮箱, 公司邮箱, work email,
    business email, company email, user email, employee email, author email, 用户邮箱, 电子信箱, 电邮, 电邮地址,
    信箱, 邮件, mail`,
};

/** Titles of status columns in which “yes” means that somebody has left. */
export const leaverFlags = `是否离职, 已离职, 离职, 是否停用, 是否禁用, has left, left, leaver, terminated, is terminated, termd,
  attrition, inactive, deactivated, disabled, suspended, archived`;

/** The titles that a field's column goes by, the surest first. Case, spacing and punctuation don't count. */
export const headerNames: { [Kind in ImportKind]: Record<ImportField<Kind>, string> } = {
  people: {
    ...person,
    department: `部门路径, 部门全路径, 部门全称, department path, 部门, department, 所属部门, 所在部门, 部门名称, 主部门,
      department name, dept, 一级部门, 1级部门, department 1, department level 1, level 1 department, org unit,
      organizational unit, organisational unit, 组织, division, team`,
    title: '职位, job title, title, 职务, 岗位, 职位名称, 岗位名称, position, job position, designation, job, 職稱',
    hiredOn: `入职日期, hired on, 入职时间, 入职日, 到岗日期, 到职日, 到职日期, 入司日期, 入司时间,
      雇佣日期, hire date, date of hire,
      date hired, hired, hiring date, join date, joining date, date of joining, date joined, joined on, joined,
      employment date, first contract date, start date, entry date`,
    grade: '职级, grade, job grade, 级别, job level',
    active: `状态, status, 员工状态, 在职状态, 人员状态, 任职状态, 雇佣状态, 工作状态, 是否在职, 在职, employment status,
      employee status, emp status, staff status, worker status, work status, active status, active, is active, 账号状态,
      帐号状态, 账户状态, 帐户状态, 用户状态, account status, user status, enabled, account enabled, 是否启用,
      current status, hr status, 在职情况, 当前状态,
      ${leaverFlags}`,
    leftOn: `离职日期, left on, 离职时间, 离职日, 实际离职日期, 最后工作日, termination date, date of termination,
      date terminated, terminated on, term date, leaving date, date of leaving, date left, departure date, exit date,
      date of exit, relieving date, date of relieving, resignation date, date of resignation, 辞职日期,
      separation date, last working day, last day of work, last day worked, last day, employment end date,
      end date`,
  },
  hours: {
    ...person,
    name: `${person.name}, 填报人, 登记人, 提交人, author, worklog author, logged by, username`,
    date: `日期, date, 工作日期, 工时日期, work date, spent date, spent on, entry date, start date, 开始日期, 起始日期, 考勤日期,
      填报日期, datum, started, date started, worklog date, log date, date from, from date, 开始时间, start time, start,
      from, day, week starting, week start, week commencing, week beginning, week of, week ending, week`,
    endDate: `结束日期, end date, date to, to date, finish date, stop date, 截止日期, 终止日期, period end, ended, until,
      through, 结束时间, end time, end, to`,
    duration: `工时, hours, duration, 时长, 工时数, 工作时长, 实际工时, 投入工时, 登记工时, 工作小时, 小时数, 小时,
      hours worked, worked hours, work hours, time spent, duration decimal, decimal hours, hrs, dauer, stunden, minutes,
      mins, 分钟, 分钟数, seconds, 秒数, duration minutes, duration in minutes, duration seconds, duration in seconds,
      耗时, 用时, 持续时间, total hours, hours rounded, rounded hours, hours spent, logged hours, hours logged,
      time logged, time spent seconds, logged seconds, 时数, 工作时数, 花费时间, quantity`,
    project: '项目, project, 项目名称, 项目名, 所属项目, 专案, 专案名称, project name, projekt',
    projectCode:
      '项目编号, project code, 项目编码, 项目代码, 项目号, 专案编号, 专案代码, project number, project no, project key',
    note: `备注, note, notes, work description, worklog comment, description,
      工作内容, 工作描述, 工作说明, 描述, 说明, comment, comments, remark, remarks,
      memo, details, beschreibung`,
  },
};
