import type { payments as english } from '../en-US/payments';

export const payments: typeof english = {
  'payments.field.status': '状态',
  'payments.field.status.draft': '草稿',
  'payments.field.status.review': '待受理',
  'payments.field.status.approval': '审批中',
  'payments.field.status.approved': '待支付',
  'payments.field.status.paid': '已支付',
  'payments.field.status.failed': '支付失败',
  'payments.field.status.returned': '已退回',
  'payments.field.status.refused': '已拒绝',
  'payments.field.status.withdrawn': '已撤回',
  'payments.field.purpose': '事由',
  'payments.field.amount': '金额',
  'payments.field.payee': '收款方',
  'payments.field.account': '收款账号',
  'payments.field.bankReference': '银行流水号',
  'payments.field.project': '项目',
  'payments.field.budgetLine': '预算行',
  'payments.field.receipts': '票据',
  'payments.field.comment': '意见',
};
