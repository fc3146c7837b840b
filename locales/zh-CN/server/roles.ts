export const roles = {
  'roles.exceedsOwnAccess': '此操作涉及您本人没有的权限，请联系管理员处理。',
  'roles.builtInRoleIsFixed': '内置角色不可修改，请复制后再修改。',
  'roles.roleInUse': '仍有人员使用此角色，请先从他们身上移除。',
  'roles.roleApproves': '审批流程或待审批的申请中仍有此角色的步骤，请先修改流程或改派该步骤。',
  'roles.nameTaken': '已有同名角色。',
};
