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
  system: systemRoutes,
  auth: authRoutes,
  people: { ...peopleRoutes, ...handoverRoutes },
  departments: departmentRoutes,
  projects: { ...projectRoutes, ...budgetRoutes },
  approvals: approvalRoutes,
  payments: paymentRoutes,
  notifications: notificationRoutes,
  delegations: delegationRoutes,
  files: fileRoutes,
  hours: hoursRoutes,
  imports: importRoutes,
  exports: exportRoutes,
  roles: roleRoutes,
  audit: auditRoutes,
  data: dataRoutes,
  settings: settingsRoutes,
  setup: setupRoutes,
};

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

export type Api = Intersection<(typeof routesByFeature)[keyof typeof routesByFeature]>;

export const routes: Api = Object.assign({}, ...Object.values(routesByFeature));
