export const palette = {
  'palette.open': '搜索',
  'palette.placeholder': '查找页面、人员、项目或付款申请',
  'palette.pages': '页面',
  'palette.searching': '正在搜索…',
  'palette.found': '{count, plural, =0 {没有找到结果} other {# 条结果}}',
  'palette.keys': '↑ ↓ 选择 · Enter 打开 · Esc 关闭',
};
