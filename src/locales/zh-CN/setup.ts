import type { setup as english } from '../en-US/setup';

export const setup: typeof english = {
  'setup.title': '初始设置',
  'setup.progress': '已完成 {done}/{all}',
  'setup.hide': '隐藏',
  'setup.done': '已完成',
  'setup.settings.title': '填写公司信息',
  'setup.settings.description': '请在记录工时和金额之前选好时区和币种。',
  'setup.settings.action': '前往设置',
  'setup.sms.title': '接入短信',
  'setup.sms.test': '给我发一条测试短信',
  'setup.sms.sent': '网关已受理，{mobile} 应会收到验证码 {code}（不能用于登录）。',
  'setup.sms.logged': '未发送短信：验证码 {code} 已写入服务器日志。',
  'setup.sender.log':
    '登录验证码目前只写入服务器日志，员工无法收到。请在服务器上将 BACKDESK_SMS 设为 aliyun 或 twilio，配置相应密钥后重启 Backdesk。',
  'setup.sender.aliyun': '登录验证码通过阿里云发送。',
  'setup.sender.twilio': '登录验证码通过 Twilio 发送。',
  'setup.people.title': '导入人员',
  'setup.people.description': '直接使用现有的 Excel 或 CSV 花名册，部门会随之创建。',
  'setup.people.action': '导入花名册',
  'setup.project.title': '创建第一个项目',
  'setup.project.description': '工时和付款申请都归属于项目及其预算。',
  'setup.project.action': '新建项目',
  'setup.strict.title': '建议开启严格内控',
  'setup.strict.description': '它可防止一人兼任两职，例如既审批又支付。请在部门设置完毕、且有两人可以支付后开启。',
  'setup.strict.action': '查看具体限制',
};
