import type { departmentRoutes } from '../../../contract/departments';
import type { Handlers } from '../../platform/http/handlers';
import { listAllDepartments, listDepartments } from './queries';

export const departmentHandlers: Handlers<typeof departmentRoutes> = {
  'GET /departments': ({ db, actor, query }) => listDepartments({ db, actor }, query),
  'GET /departments/tree': ({ db, actor }) => listAllDepartments({ db, actor }),
};
