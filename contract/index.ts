import { auditRoutes } from './audit';
import { authRoutes } from './auth';
import { budgetRoutes } from './budgets';
import { departmentRoutes } from './departments';
import { peopleRoutes } from './people';
import { projectRoutes } from './projects';
import { roleRoutes } from './roles';
import { settingsRoutes } from './settings';
import { systemRoutes } from './system';

export const routesByFeature = {
  system: systemRoutes,
  auth: authRoutes,
  people: peopleRoutes,
  departments: departmentRoutes,
  projects: { ...projectRoutes, ...budgetRoutes },
  roles: roleRoutes,
  audit: auditRoutes,
  settings: settingsRoutes,
};

export const routes = {
  ...systemRoutes,
  ...authRoutes,
  ...peopleRoutes,
  ...departmentRoutes,
  ...projectRoutes,
  ...budgetRoutes,
  ...roleRoutes,
  ...auditRoutes,
  ...settingsRoutes,
};

export type Api = typeof routes;
