// Written by `npm run generate`. Don't edit it.
// biome-ignore-all assist/source/organizeImports: generated.
import { approvalHandlers } from './approvals';
import { auditHandlers } from './audit';
import { delegationHandlers } from './delegations';
import { departmentHandlers } from './departments';
import { exportHandlers } from './exports/routes';
import { fileHandlers } from './files';
import { handoverHandlers } from './handover/routes';
import { hoursHandlers } from './hours';
import { paymentHandlers } from './payments';
import { peopleHandlers } from './people';
import { budgetHandlers } from './projects';
import { projectHandlers } from './projects';
import { roleHandlers } from './roles';
import { settingsHandlers } from './settings';

export const handlers = {
  ...approvalHandlers,
  ...auditHandlers,
  ...delegationHandlers,
  ...departmentHandlers,
  ...exportHandlers,
  ...fileHandlers,
  ...handoverHandlers,
  ...hoursHandlers,
  ...paymentHandlers,
  ...peopleHandlers,
  ...budgetHandlers,
  ...projectHandlers,
  ...roleHandlers,
  ...settingsHandlers,
};
