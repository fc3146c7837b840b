import { isAtLeast, type Permission, permissions } from '@contract/permissions';
import type { SessionState } from '@/services/session';

export type AccessFlag = Exclude<keyof ReturnType<typeof access>, 'can'>;

/** Every flag is a real boolean: the plugin lets `null`, `0` and `''` through. */
export default function access(state: SessionState | undefined) {
  const grants = state?.me?.grants ?? {};
  const holds = (permission: Permission): boolean => permission in grants;
  const holdsOverOthers = (permission: Permission): boolean => isAtLeast(grants[permission], 'departments');
  const holdsOverAllListed = (permission: Permission): boolean => isAtLeast(grants[permission], grants['people.read']);
  const canReadRequests = holds('payments.read') || holds('hours.read');
  const isApprover = Boolean(state?.me?.isApprover);

  const byPermission = Object.fromEntries(permissions.map((permission) => [permission, holds(permission)]));

  return {
    // Each permission is a flag under its own key, so a new one needs no line here.
    ...(byPermission as Record<Permission, boolean>),
    isSignedIn: Boolean(state?.me),
    canReadPeople: holds('people.read'),
    canWritePeople: holds('people.write'),
    canSeeMobiles: holdsOverOthers('people.mobile.read'),
    canSortByMobile: holdsOverAllListed('people.mobile.read'),
    canSeeGrades: holdsOverOthers('people.grade.read'),
    canSortByGrade: holdsOverAllListed('people.grade.read'),
    canSetGrades: holds('people.grade.write'),
    canReadDepartments: holds('departments.read'),
    canWriteDepartments: holds('departments.write'),
    canAddTopDepartments: grants['departments.write'] === 'all',
    canSetApprovalLimits: holds('departments.limit.write'),
    canReadProjects: holds('projects.read'),
    canCreateProjects: holds('projects.create'),
    canReadBudgets: holds('budgets.read'),
    canWriteBudgets: holds('budgets.write'),
    canLockBudgets: holds('budgets.lock'),
    canReadPayments: holds('payments.read'),
    canReadOthersPayments: holdsOverOthers('payments.read'),
    canRequestPayments: holds('payments.request'),
    canProcessPayments: holds('payments.process'),
    canDelegate: canReadRequests && isApprover,
    canReadHours: holds('hours.read'),
    canWriteHours: holds('hours.write'),
    canApproveHours: holds('hours.fallback') || (holds('hours.read') && isApprover),
    canReadRequests,
    canReassign: holds('approvals.reassign'),
    canSeeExceptions: holds('payments.process') || holds('audit.read'),
    canAssignRoles: holds('roles.assign'),
    canManageRoles: holds('roles.manage'),
    canReadAudit: holds('audit.read'),
    canBrowseData: holds('data.read'),
    canWriteData: holds('data.write'),
    canManageSettings: holds('settings.manage'),

    /** The server says with each record what may be done to it. */
    can: <Action extends string>(record: { can: readonly Action[] }, action: NoInfer<Action>): boolean =>
      record.can.includes(action),
  };
}
