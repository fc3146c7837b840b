import type { hours as english } from '../en-US/hours';

export const hours: typeof english = {
  'timesheets.field.entries': '工时记录',
  'timesheets.field.minutes': '合计',
  'timesheets.field.comment': '意见',
  'timesheets.field.status': '状态',
  'timesheets.field.status.open': '未提交',
  'timesheets.field.status.submitted': '待审批',
  'timesheets.field.status.approved': '已批准',
  'timesheets.field.status.returned': '已退回',
};
