export const payments = {
  'payments.duplicateReceipt': '有票据同时出现在其他申请中',
  'payments.wrongStatus': '申请处于当前状态时不能进行此操作。',
  'payments.ownRequest': '不能受理、审批或支付自己的申请。',
  'payments.approvedAndPaid': '您审批过该申请，须由其他人支付。',
  'payments.reversedAlone': '这笔款项由您支付，须由另一位财务人员标记为失败。',
  'payments.tooManyDrafts': '你的草稿已达 {limit, number} 份的上限。请先提交或删除一些。',
  'payments.referenceNeeded': '请填写银行流水号。',
  'payments.budgetLineGone': '该预算行已不存在，请重新选择。',
};
