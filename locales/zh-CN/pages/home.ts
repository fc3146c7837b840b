export const home = {
  'home.greeting': '{name}，您好',
  'home.access': '您的权限',
  'home.smsFailures': '最近一周有 {count} 条验证码发送失败',
  'home.seeAll': '查看全部 {count, number} 条',
  'home.mine': '我的申请',
  'home.missingWeeks.empty': '已结束的各周均已提交',
  'home.recordHours': '填写工时',
  'home.budgets': '我的项目预算使用情况',
  'home.budgets.empty': '您还没有参与任何项目',
  'home.budgets.used': '已用 {percent}%，共 {total}',
};
