import type { AuditAction, ExportedList } from '../../../contract/audit';
import type { PaymentStatus, ProjectStatus, TimesheetStatus } from '../../../contract/choices';
import { type Localized, words } from '../../../contract/language';
import type { BuiltInRole } from '../../../contract/permissions';
import type { RecordType } from '../../../contract/topics';

// The same words as on the pages, which a test holds them to.

export const roleLabels: Record<BuiltInRole, Localized> = {
  administrator: words('Administrator', '管理员'),
  hr: words('HR', '人事'),
  finance: words('Finance', '财务'),
  departmentHead: words('Department head', '部门负责人'),
  employee: words('Employee', '员工'),
};

export const projectStatusLabels: Record<ProjectStatus, Localized> = {
  planned: words('Planned', '筹备中'),
  active: words('Active', '进行中'),
  onHold: words('On hold', '已暂停'),
  completed: words('Completed', '已完成'),
};

export const paymentStatusLabels: Record<PaymentStatus, Localized> = {
  draft: words('Draft', '草稿'),
  review: words('In review', '待受理'),
  approval: words('In approval', '审批中'),
  approved: words('Approved', '待支付'),
  paid: words('Paid', '已支付'),
  failed: words('Payment failed', '支付失败'),
  returned: words('Returned', '已退回'),
  refused: words('Refused', '已拒绝'),
  withdrawn: words('Withdrawn', '已撤回'),
  cancelled: words('Cancelled', '已作废'),
};

export const weekStatusLabels: Record<TimesheetStatus, Localized> = {
  open: words('Not submitted', '未提交'),
  submitted: words('Submitted', '待审批'),
  approved: words('Approved', '已批准'),
  returned: words('Returned', '已退回'),
};

export const actionLabels: Record<AuditAction, Localized> = {
  create: words('Created', '新建'),
  update: words('Changed', '修改'),
  delete: words('Deleted', '删除'),
  archive: words('Archived', '归档'),
  restore: words('Restored', '恢复'),
  comment: words('Commented', '评论'),
  submit: words('Submitted', '提交'),
  handle: words('Handled', '受理'),
  approve: words('Approved', '批准'),
  return: words('Returned', '退回'),
  refuse: words('Refused', '拒绝'),
  withdraw: words('Withdrew', '撤回'),
  pay: words('Paid', '支付'),
  fail: words('Marked as failed', '标记支付失败'),
  repay: words('Sent to be paid again', '重新支付'),
  cancel: words('Cancelled', '作废'),
  addApprover: words('Added an approver', '加签'),
  copy: words('Copied somebody in', '抄送'),
  nudge: words('Nudged', '催办'),
  reassign: words('Reassigned', '改派'),
  deactivate: words('Deactivated', '停用'),
  reactivate: words('Reactivated', '启用'),
  import: words('Imported', '导入'),
  export: words('Exported', '导出'),
  browse: words('Browsed', '浏览'),
  signIn: words('Signed in', '登录'),
  signOut: words('Signed out', '退出登录'),
  issueCode: words('Code issued', '签发验证码'),
  testSms: words('Test message sent', '发送测试短信'),
};

export const recordTypeLabels: Record<RecordType, Localized> = {
  people: words('Person', '人员'),
  departments: words('Department', '部门'),
  projects: words('Project', '项目'),
  budgetLines: words('Budget line', '预算行'),
  payments: words('Payment', '付款申请'),
  delegations: words('Delegation', '审批委托'),
  approvalRoutes: words('Approval route', '审批流程'),
  timesheets: words('Timesheet', '工时'),
  imports: words('File', '文件'),
  roles: words('Role', '角色'),
  sessions: words('Session', '会话'),
  settings: words('Settings', '设置'),
  sourceRows: words('Database row', '数据库行'),
  sourceTables: words('Database table', '数据库表'),
  exports: words('Export', '导出'),
};

export const listLabels: Record<ExportedList, Localized> = {
  people: words('People', '人员'),
  projects: words('Projects', '项目'),
  payments: words('Payments', '付款申请'),
  audit: words('Audit log', '审计日志'),
  hours: words('Hours', '工时'),
  heatmap: words('Heatmap', '工时热力图'),
  heatmapHours: words('Hours behind the heatmap', '热力图工时明细'),
  refusedRows: words('Refused rows of an import', '导入时被拒绝的行'),
  sourceValue: words('Value from a database', '数据库中的值'),
};
