import { auditRoutes } from './audit';
import { authRoutes } from './auth';
import { departmentRoutes } from './departments';
import { peopleRoutes } from './people';
import { roleRoutes } from './roles';
import { settingsRoutes } from './settings';
import { systemRoutes } from './system';

export const routesByFeature = {
  system: systemRoutes,
  auth: authRoutes,
  people: peopleRoutes,
  departments: departmentRoutes,
  roles: roleRoutes,
  audit: auditRoutes,
  settings: settingsRoutes,
};

export const routes = {
  ...systemRoutes,
  ...authRoutes,
  ...peopleRoutes,
  ...departmentRoutes,
  ...roleRoutes,
  ...auditRoutes,
  ...settingsRoutes,
};

export type Api = typeof routes;
