import type { projects as english } from '../en-US/projects';

export const projects: typeof english = {
  'projects.field.name': '名称',
  'projects.field.code': '编号',
  'projects.field.description': '说明',
  'projects.field.status': '状态',
  'projects.field.archived': '已归档',
  'projects.field.startsOn': '开始日期',
  'projects.field.endsOn': '结束日期',
  'projects.field.owner': '负责人',
  'projects.field.members': '成员',
};
