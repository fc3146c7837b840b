import type { Permission } from './permissions';
import { plainPersonFieldNames } from './person-fields';

/** What a reader needs for each field, besides `audit.read`. */
export type Fields = Record<string, Permission[]>;

function needing(permissions: Permission[], fields: string[]): Fields {
  return Object.fromEntries(fields.map((field) => [field, permissions]));
}

function visible(fields: string[]): Fields {
  return needing([], fields);
}

const approvalFields = ['comment', 'approver', 'approverId', 'person', 'personId'];

/**
 * The types of record that the audit log knows, each with its fields. A field that isn't listed is shown to nobody.
 * Entries never change, so keep listing a field that is no longer written.
 */
export const auditedFields = {
  people: {
    ...visible(['name', ...plainPersonFieldNames, 'active', 'avatar', 'avatarHash']),
    ...visible(['department', 'departmentId', 'roles', 'roleIds']),
    mobile: ['people.mobile.read'],
    grade: ['people.grade.read'],
  },
  departments: visible(['name', 'parent', 'parentId', 'head', 'headId', 'approvalLimit']),
  projects: {
    ...visible(['name', 'code', 'description', 'status', 'archived', 'startsOn', 'endsOn']),
    ...visible(['owner', 'ownerId', 'members', 'memberIds']),
  },
  budgetLines: {
    ...visible(['title', 'category', 'dueOn', 'tags', 'locked', 'position', 'project', 'projectId']),
    amount: ['budgets.read'],
  },
  payments: {
    ...visible(['status', 'project', 'projectId', 'budgetLine', 'budgetLineId']),
    ...needing(['payments.read'], ['purpose', 'amount', 'currency', 'payee', 'account', 'bankReference']),
    ...needing(['payments.read'], ['receipts', 'receiptHashes', ...approvalFields]),
  },
  delegations: visible(['delegate', 'delegateId', 'startsOn', 'endsOn', 'types']),
  approvalRoutes: visible(['steps']),
  timesheets: {
    ...visible(['status']),
    ...needing(['hours.read'], ['worker', 'workerId', 'entries', 'minutes', ...approvalFields]),
  },
  imports: visible(['kind', 'create', 'change', 'keep', 'refuse', 'skip', 'file', 'fileHash']),
  roles: visible(['name', 'description', 'grants']),
  sessions: visible(['userAgent', 'address']),
  settings: {
    ...visible(['name', 'timeZone', 'currency', 'projectCodePrefix', 'heatmapLimits']),
    ...visible(['strictControls', 'reminderDays', 'sender']),
  },
  // Its fields are the columns of another database, and all of them need `data.read`.
  sourceRows: {},
  sourceTables: {
    ...visible(['source', 'table']),
    ...needing(['data.read'], ['query', 'search', 'match', 'key']),
  },
  exports: {
    ...visible(['format', 'ids', 'status', 'archived', 'view', 'exceptions', 'recordType', 'recordId']),
    ...visible(['departmentId', 'roleId', 'projectId', 'personId', 'personIds', 'requesterId', 'authorId']),
    ...visible(['from', 'to', 'year', 'over', 'running', 'file', 'fileId', 'fileHash', 'source', 'table']),
    ...needing(['data.read'], ['key', 'column']),
    // It may be a phone number, a payee or a bank account.
    search: ['people.mobile.read', 'payments.read'],
  },
} satisfies Record<string, Fields>;
