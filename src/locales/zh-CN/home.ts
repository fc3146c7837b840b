import type { home as english } from '../en-US/home';

export const home: typeof english = {
  'home.greeting': '{name}，您好',
  'home.access': '您的权限',
  'home.smsFailures': '最近一周有 {count} 条验证码发送失败',
};
