import type { RequestSummary, StepDecision } from '../../../contract/approvals';
import type { ApprovalTypeName } from '../../../contract/choices';
import type { Permission } from '../../../contract/permissions';
import type { Message } from '../../../locales/message';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';

/** How requests of a type find their approvers. */
export interface Routing {
  name: ApprovalTypeName;
  /** The permission that an approver needs, at any scope. */
  readPermission: Permission;
  /** The permission whose holders approve when no head is left to ask. */
  fallbackPermission: Permission;
  /** If there is one, its holders check each request before anybody approves it. */
  handlingPermission?: Permission;
  /** The nearest head approves, or each one upward until a department's limit covers the amount. */
  heads: 'nearest' | 'upToLimit';
}

export interface Summary extends Omit<RequestSummary, 'type' | 'title' | 'figure'> {
  /** The record's name in the audit log. */
  name: string;
  title: Message | string;
  figure: Message | string;
  details: Message | string;
  warnings: Message[];
  /** Only its requester may read it. */
  isPrivate: boolean;
  /** The amount that would decide its route, or null if it can't be submitted now. */
  nextAmount: string | null;
}

/** A kind of request. It owns its record, its statuses and its routes. */
export interface ApprovalType extends Routing {
  decisions: StepDecision[];
  /** Those of the records that the actor may read. */
  summarise(context: Context, ids: number[]): Promise<Summary[]>;
  /** Locks whatever deciding on these records will change. */
  lock(db: Db, ids: number[]): Promise<void>;
  /** Does what the type's own route does for this action. The record is locked. */
  act(context: Context, id: number, action: StepDecision | 'handle', comment: string | null): Promise<void>;
}

const types = new Map<ApprovalTypeName, ApprovalType>();

export function registerType(type: ApprovalType): void {
  types.set(type.name, type);
}

export function typeNamed(name: ApprovalTypeName): ApprovalType {
  const type = types.get(name);
  if (!type) throw new Error(`The approval type ${name} is not registered: import its feature`);
  return type;
}
