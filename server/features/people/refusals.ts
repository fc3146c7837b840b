import { words } from '../../../contract/language';
import { refuseViolations } from '../../platform/database/errors';
import { Refusal, refusalAt } from '../../platform/refusal';

export function mobileProtected(): Refusal {
  return refusalAt('mobile', 'exceedsOwnAccess', {
    'en-US':
      'Only somebody who may see this number, and holds all the access that this person has, can change it. For an approver, that is an administrator.',
    'zh-CN': '只有能查看该号码、且权限不低于此人的用户才能修改其手机号。审批人的手机号须由管理员修改。',
  });
}

export const ownDepartment = words('Somebody else must change your department.', '您自己的部门须由他人修改。');

export function departmentOutOfScope(): Refusal {
  return refusalAt('departmentId', 'forbidden', {
    'en-US': 'Choose one of the departments whose people you manage.',
    'zh-CN': '请选择由您管理人员的部门。',
  });
}

export function sortForbidden(): Refusal {
  return refusalAt('sort', 'forbidden', {
    'en-US': "You can't sort by a field that you may not see for everybody in the list.",
    'zh-CN': '您无权查看列表中所有人的该字段，因此不能按它排序。',
  });
}

export function unknownRole(): Refusal {
  return refusalAt('roleIds', 'invalid', {
    'en-US': 'One of these roles no longer exists. Remove it.',
    'zh-CN': '所选角色中有的已不存在，请将其移除。',
  });
}

export function lastAdministrator(): Refusal {
  return new Refusal('lastAdministrator', {
    'en-US': 'This would leave no administrator who can sign in. Make somebody else an administrator first.',
    'zh-CN': '这样将没有可登录的管理员，请先将其他人设为管理员。',
  });
}

export const refusePersonViolations = refuseViolations({
  people_mobile_unique: () =>
    refusalAt('mobile', 'duplicate', {
      'en-US': 'Somebody else, perhaps deactivated, has this mobile number.',
      'zh-CN': '该手机号已被他人使用（可能是已停用的人员）。',
    }),
  people_staff_number_unique: () =>
    refusalAt('staffNumber', 'duplicate', {
      'en-US': 'Somebody else, perhaps deactivated, has this staff number.',
      'zh-CN': '该工号已被他人使用（可能是已停用的人员）。',
    }),
  people_email_unique: () =>
    refusalAt('email', 'duplicate', {
      'en-US': 'Somebody else, perhaps deactivated, has this email address.',
      'zh-CN': '该邮箱已被他人使用（可能是已停用的人员）。',
    }),
  people_department_exists: () =>
    refusalAt('departmentId', 'invalid', {
      'en-US': 'This department no longer exists. Choose another.',
      'zh-CN': '该部门已不存在，请重新选择。',
    }),
});
