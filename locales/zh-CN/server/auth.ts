export const auth = {
  'auth.justSent': '该号码刚获取过验证码，',
  'auth.tooManyCodes': '该号码获取验证码过于频繁，',
  'auth.tooManyCodesFromNetwork': '您所在的网络获取验证码过于频繁，',
  'auth.dailyCap': '系统短信已达每日上限，',
  'auth.tooManyWrongCodes': '该号码输错验证码的次数过多，',
  'auth.wrongCode': '验证码错误或已失效，请核对或重新获取。',
  'auth.gatewayFailed': '短信未能发出。{message}',
  'auth.codeText': '您的 Backdesk 登录验证码是 {code}，{minutes} 分钟内有效，请勿告诉他人。',
};
