import { auditRoutes } from './audit';
import { authRoutes } from './auth';
import { budgetRoutes } from './budgets';
import { dataRoutes } from './data';
import { delegationRoutes } from './delegations';
import { departmentRoutes } from './departments';
import { exportRoutes } from './exports';
import { fileRoutes } from './files';
import { hoursRoutes } from './hours';
import { importRoutes } from './imports';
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
  people: peopleRoutes,
  departments: departmentRoutes,
  projects: { ...projectRoutes, ...budgetRoutes },
  payments: paymentRoutes,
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

export const routes = {
  ...systemRoutes,
  ...authRoutes,
  ...peopleRoutes,
  ...departmentRoutes,
  ...projectRoutes,
  ...budgetRoutes,
  ...paymentRoutes,
  ...delegationRoutes,
  ...fileRoutes,
  ...hoursRoutes,
  ...importRoutes,
  ...exportRoutes,
  ...roleRoutes,
  ...auditRoutes,
  ...dataRoutes,
  ...settingsRoutes,
  ...setupRoutes,
};

export type Api = typeof routes;
