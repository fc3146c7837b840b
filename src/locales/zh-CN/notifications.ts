import type { notifications as english } from '../en-US/notifications';

export const notifications: typeof english = {
  'menu.demoMail': '演示邮件',
  'notifications.title': '通知',
  'notifications.unread': '通知：{count} 条未读',
  'notifications.new': '未读',
  'notifications.markAll': '全部标为已读',
  'notifications.none': '有事项等待您处理，或您的申请有了结果时，会在这里通知您。',
  'mail.title': '邮件',
  'mail.choice': '同时发送邮件至 {address}',
  'mail.frequency.immediately': '即时',
  'mail.frequency.daily': '每日 {hour}:00 汇总',
  'mail.frequency.never': '不发送',
  'mail.noAddress': '如需同时接收邮件，请联系人事填写您的邮箱。',
  'mail.notSetUp': '尚未配置邮件，通知仅在此处显示。',
  'mail.howToSetUp':
    '尚未配置邮件服务器，通知仅通过铃铛显示。如需发送邮件，请在服务器上设置 BACKDESK_SMTP、BACKDESK_MAIL_FROM 和 BACKDESK_URL 后重启。',
  'mail.test.address': '测试邮件的收件地址',
  'mail.test.send': '发送测试邮件',
  'mail.test.sent': '邮件服务器已接收发往 {address} 的邮件。',
  'mail.failures': '{count, plural, =0 {目前没有发送失败的邮件。} other {发给 # 人的邮件未能发出。}}',
  'mail.failure.tries': '自 {time} 起已尝试 {tries} 次。',
  'mail.failure.retry': '下次重试：{time}。',
  'mail.failure.givenUp': '不再重试。',
  'mail.demo.description': '这里是本应发给公司同事的邮件，实际不会发出。',
  'mail.demo.none': '暂无邮件。请先提交或审批一项申请。',
};
