import type { departments as english } from '../en-US/departments';

export const departments: typeof english = {
  'departments.field.name': '名称',
  'departments.field.parent': '上级部门',
  'departments.field.head': '负责人',
  'departments.field.approvalLimit': '审批额度',
};
