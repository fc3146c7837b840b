import { words } from '../../../contract/language';

/** The headers that several files share. The importer recognises those that it needs. */
export const titles = {
  name: words('Name', '姓名'),
  staffNumber: words('Staff number', '工号'),
  mobile: words('Mobile', '手机号'),
  email: words('Email', '邮箱'),
  department: words('Department', '部门'),
  project: words('Project', '项目'),
  status: words('Status', '状态'),
};
