import { refuseViolations } from '../../platform/database/errors';
import { Refusal, refusalAt } from '../../platform/refusal';

export function exceedsOwnAccess(field: string): Refusal {
  return refusalAt(field, 'exceedsOwnAccess', {
    'en-US': "This involves access that you don't hold yourself. Ask an administrator to do it.",
    'zh-CN': '此操作涉及您本人没有的权限，请联系管理员处理。',
  });
}

export function builtInRoleIsFixed(): Refusal {
  return new Refusal('forbidden', {
    'en-US': "A built-in role can't be changed. Copy it, and change the copy.",
    'zh-CN': '内置角色不可修改，请复制后再修改。',
  });
}

function roleInUse(): Refusal {
  return new Refusal('inUse', {
    'en-US': 'Some people still have this role. Take it from them first.',
    'zh-CN': '仍有人员使用此角色，请先从他们身上移除。',
  });
}

export function roleApproves(): Refusal {
  return new Refusal('inUse', {
    'en-US':
      'An approval route or a waiting request has a step for this role. Change the route, or reassign the step, first.',
    'zh-CN': '审批流程或待审批的申请中仍有此角色的步骤，请先修改流程或改派该步骤。',
  });
}

export const refuseRoleViolations = refuseViolations({
  role_holders_role_exists: roleInUse,
  roles_name_unique: () =>
    refusalAt('name', 'duplicate', { 'en-US': 'Another role has this name.', 'zh-CN': '已有同名角色。' }),
});
