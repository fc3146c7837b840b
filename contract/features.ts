// Written by `npm run generate`. Don't edit it.
// biome-ignore-all assist/source/organizeImports: generated.
import { approvalRoutes } from './approvals';
import { auditRoutes } from './audit';
import { authRoutes } from './auth';
import { budgetRoutes } from './budgets';
import { dataRoutes } from './data';
import { delegationRoutes } from './delegations';
import { departmentRoutes } from './departments';
import { exportRoutes } from './exports';
import { fileRoutes } from './files';
import { handoverRoutes } from './handover';
import { hoursRoutes } from './hours';
import { importRoutes } from './imports';
import { notificationRoutes } from './notifications';
import { paymentRoutes } from './payments';
import { peopleRoutes } from './people';
import { projectRoutes } from './projects';
import { roleRoutes } from './roles';
import { settingsRoutes } from './settings';
import { setupRoutes } from './setup';
import { systemRoutes } from './system';

export const routesByFeature = {
  approvals: approvalRoutes,
  audit: auditRoutes,
  auth: authRoutes,
  budgets: budgetRoutes,
  data: dataRoutes,
  delegations: delegationRoutes,
  departments: departmentRoutes,
  exports: exportRoutes,
  files: fileRoutes,
  handover: handoverRoutes,
  hours: hoursRoutes,
  imports: importRoutes,
  notifications: notificationRoutes,
  payments: paymentRoutes,
  people: peopleRoutes,
  projects: projectRoutes,
  roles: roleRoutes,
  settings: settingsRoutes,
  setup: setupRoutes,
  system: systemRoutes,
};
