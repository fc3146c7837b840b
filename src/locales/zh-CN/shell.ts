import type { shell as english } from '../en-US/shell';

export const shell: typeof english = {
  'menu.home': '首页',
  'menu.people': '人员',
  'menu.departments': '部门',
  'menu.projects': '项目',
  'menu.admin': '系统管理',
  'menu.admin.roles': '角色',
  'menu.admin.audit': '审计日志',
  'menu.admin.settings': '设置',
  'menu.sessions': '登录设备',
  'shell.account': '账号：{name}',
  'shell.profile': '我的资料',
  'shell.otherLanguage': 'Switch to English',
  'shell.colorMode.dark': '切换到深色',
  'shell.colorMode.light': '切换到浅色',
  'shell.crash.title': '页面无法显示',
  'shell.crash.reload': '重新加载',
  'error.403': '您的角色无权访问此页面。',
  'error.404': '该地址不存在，或您无权查看。',
  'error.goHome': '返回首页',
  'error.unreachable': '无法连接服务器，请检查网络后重试。',
};
