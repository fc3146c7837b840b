import { words } from '../../../contract/language';
import { departmentLimits } from '../../../contract/limits';
import { refuseViolations } from '../../platform/database/errors';
import { Refusal, refusalAt } from '../../platform/refusal';

export function unknownDepartment(field: string): Refusal {
  return refusalAt(field, 'invalid', {
    'en-US': 'This department no longer exists. Choose another.',
    'zh-CN': '该部门已不存在，请重新选择。',
  });
}

export function parentOutOfScope(): Refusal {
  return refusalAt('parentId', 'forbidden', {
    'en-US': 'Choose one of the departments that you manage.',
    'zh-CN': '请选择由您管理的部门。',
  });
}

export function cycle(): Refusal {
  return refusalAt('parentId', 'invalid', {
    'en-US': "A department can't move into itself, or into one below it.",
    'zh-CN': '不能把部门移到它自己或它的下级之下。',
  });
}

export const ownChain = words(
  'Your own requests go through this department, so somebody outside it must change its place, head or limit.',
  '您自己的申请会经过该部门，其上级、负责人和审批额度须由该部门以外的人修改。',
);

export function tooDeep(): Refusal {
  return refusalAt('parentId', 'limitReached', {
    'en-US': `Departments can be at most ${departmentLimits.depth} levels deep.`,
    'zh-CN': `部门最多 ${departmentLimits.depth} 层。`,
  });
}

export function tooMany(): Refusal {
  return new Refusal('limitReached', {
    'en-US': `A company can have at most ${departmentLimits.count} departments.`,
    'zh-CN': `部门总数不能超过 ${departmentLimits.count} 个。`,
  });
}

export function branchChanged(current: unknown): Refusal {
  return new Refusal(
    'stale',
    {
      'en-US': 'Departments were added or removed below this one in the meantime. Check what would go, then try again.',
      'zh-CN': '该部门的下级刚有增减，请核对后再删除。',
    },
    { current },
  );
}

export function destinationNeeded(): Refusal {
  return refusalAt('moveTo', 'inUse', {
    'en-US': 'People still belong here. Choose a department for them, outside those that go.',
    'zh-CN': '仍有人员属于这些部门，请为他们选择一个不会被删除的部门。',
  });
}

export const refuseDepartmentViolations = refuseViolations({
  departments_name_unique: () =>
    refusalAt('name', 'duplicate', {
      'en-US': 'Another department in the same place has this name.',
      'zh-CN': '同一上级下已有同名部门。',
    }),
});
