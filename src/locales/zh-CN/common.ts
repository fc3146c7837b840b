import type { common as english } from '../en-US/common';

export const common: typeof english = {
  'common.actions': '操作',
  'common.back': '返回',
  'common.copy': '复制',
  'common.delete': '删除',
  'common.details': '详情',
  'common.edit': '编辑',
  'common.field': '字段',
  'common.history': '变更记录',
  'common.listSeparator': '、',
  'common.save': '保存',
  'form.conflict.title': '在您编辑期间，他人保存了此记录',
  'form.conflict.theirs': '现已保存',
  'form.conflict.mine': '您的表单',
  'form.conflict.next': '表单已保留您修改的内容，其余已更新为对方的版本。请核对后再次保存。',
  'form.discard.title': '放弃未保存的修改？',
  'form.discard.ok': '放弃',
  'form.discard.cancel': '继续编辑',
};
