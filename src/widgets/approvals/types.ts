import type { Approval } from '@contract/approvals';
import type { ApprovalTypeName } from '@contract/choices';

/** A request of any type, as the routes under `/approvals` name it. */
export interface RequestKey {
  type: ApprovalTypeName;
  id: number;
}

export interface ApprovalProps {
  request: RequestKey;
  approval: Approval;
}
