import type { Approval, approvalRoutes } from '../../../contract/approvals';
import { type ApprovalTypeName, approvalTypes } from '../../../contract/choices';
import type { Context } from '../../platform/access/actor';
import type { Handlers } from '../../platform/http/handlers';
import { requireChoosable } from '../people';
import { decideSteps, listInbox, listStuck } from './inbox';
import { addApprover, addComment, copyIn, nudge, type Request, reassign, requireRequest } from './interventions';
import { presentApproval, previewChain } from './present';
import { typeNamed } from './registry';
import { checkRoute, presentRoute, readRoute, updateRoute } from './route-settings';

/** Finds the request, lets `act` change it, and gives its approval as it then is. */
async function onRequest(
  { params, ...context }: Context & { params: { type: ApprovalTypeName; id: number } },
  act?: (request: Request) => Promise<void>,
): Promise<Approval> {
  const request = await requireRequest(context, { type: params.type, recordId: params.id });
  await act?.(request);
  return presentApproval(context, { ...request, requesterId: request.requester.id });
}

export const approvalHandlers: Handlers<typeof approvalRoutes> = {
  'GET /inbox': (call) => listInbox(call, call.query),
  'POST /inbox/decisions': (call) => decideSteps(call, call.body.decision, call.body.items),
  'GET /approvals/stuck': (call) => listStuck(call, call.query),

  'GET /approvals/:type/:id': (call) => onRequest(call),
  'POST /approvals/:type/:id/comments': (call) =>
    onRequest(call, (request) => addComment(call, request, call.body.comment)),
  'POST /approvals/:type/:id/approvers': (call) => onRequest(call, (request) => addApprover(call, request, call.body)),
  'POST /approvals/:type/:id/copies': (call) => onRequest(call, (request) => copyIn(call, request, call.body)),
  'POST /approvals/:type/:id/nudge': (call) => onRequest(call, (request) => nudge(call, request)),
  'POST /approvals/:type/:id/reassign': (call) => onRequest(call, (request) => reassign(call, request, call.body)),

  'GET /approval-routes': ({ db }) =>
    Promise.all(approvalTypes.map(async (type) => presentRoute(db, await readRoute(db, typeNamed(type))))),

  'PUT /approval-routes/:type': ({ params, body, ...context }) => updateRoute(context, typeNamed(params.type), body),

  async 'POST /approval-routes/:type/example'({ params: { type }, body: { steps, ...example }, ...context }) {
    await checkRoute(context, typeNamed(type), steps);
    await requireChoosable(context, [example.requesterId], 'requesterId');
    return previewChain(context.db, { ...example, type }, steps);
  },
};
