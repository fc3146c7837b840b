import type { settings as english } from '../en-US/settings';

export const settings: typeof english = {
  'settings.company': '公司',
  'settings.field.name': '公司名称',
  'settings.field.timeZone': '时区',
  'settings.field.currency': '币种',
  'settings.field.projectCodePrefix': '项目编号前缀',
  'settings.field.sender': '短信网关',
  'settings.projectCodePrefix.hint': '已有项目的编号保持不变。',
  'settings.name.required': '请输入公司名称。',
  'settings.timeZone.hint': '无论身在何处，所有人看到的时间都以此时区为准。',
  'settings.currency.hint': '更改币种不会换算已有金额。',
  'settings.saved': '设置已保存。',
  'settings.sms.title': '短信发送失败记录',
  'settings.sms.description': '短信网关故障期间，可在服务器上运行“backdesk login-code”为同事生成验证码。',
  'settings.sms.at': '时间',
  'settings.sms.mobile': '号码',
  'settings.sms.reason': '原因',
  'settings.sms.none': '最近一周没有失败记录',
};
