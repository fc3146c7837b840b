import type { roleRoutes } from '../../../contract/roles';
import type { Handlers } from '../../platform/http/handlers';
import { createRole, deleteRole, updateRole } from './changes';
import { presentRole } from './policy';
import { listRoles } from './queries';

export const roleHandlers: Handlers<typeof roleRoutes> = {
  async 'GET /roles'({ db, actor, query }) {
    const { items, total } = await listRoles(db, query);
    return { items: items.map((role) => presentRole(actor, role)), total };
  },

  async 'POST /roles'({ db, actor, body }) {
    return presentRole(actor, await createRole({ db, actor }, body));
  },

  async 'PATCH /roles/:id'({ db, actor, params, body }) {
    return presentRole(actor, await updateRole({ db, actor }, params.id, body));
  },

  async 'DELETE /roles/:id'({ db, actor, params }) {
    await deleteRole({ db, actor }, params.id);
    return null;
  },
};
