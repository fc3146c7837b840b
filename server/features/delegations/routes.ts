import type { delegationRoutes } from '../../../contract/delegations';
import type { Handlers } from '../../platform/http/handlers';
import { forbidden, notFound } from '../../platform/refusal';
import { findPerson, requireChoosable } from '../people';
import { createDelegation, deleteDelegation } from './changes';
import { findDelegation, listDelegations } from './queries';

export const delegationHandlers: Handlers<typeof delegationRoutes> = {
  'GET /delegations': ({ query, ...context }) => listDelegations(context, query),

  async 'POST /delegations'({ body, ...context }) {
    const { isApprover } = await findPerson(context.db, context.actor.id);
    if (!isApprover) throw forbidden();
    await requireChoosable(context, [body.delegateId], 'delegateId');
    return createDelegation(context, body);
  },

  async 'DELETE /delegations/:id'({ params, ...context }) {
    const delegation = await findDelegation(context, params.id);
    if (!delegation) throw notFound();
    if (!delegation.can.includes('delete')) throw forbidden();
    await deleteDelegation(context, delegation);
    return null;
  },
};
