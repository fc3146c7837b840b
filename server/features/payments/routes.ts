import type { paymentRoutes } from '../../../contract/payments';
import type { Context } from '../../platform/access/actor';
import { runBulkAction } from '../../platform/http/bulk';
import type { Handlers } from '../../platform/http/handlers';
import { notFound, staleWrite } from '../../platform/refusal';
import { addComment, notYourTurn, previewChain, requireRequest } from '../approvals';
import { sendFile } from '../files';
import { createDraft, deleteDraft, updateDraft } from './drafts';
import { listPayments } from './list';
import { actionsOn } from './policy';
import { presentDetail, presentPayment } from './present';
import { findReadablePayments, lockPayments, lockWithLines, type PaymentRecord } from './queries';
import { hasEverHad } from './receipts';
import { keyOf } from './record';
import { wrongStatus } from './refusals';
import { takeAction } from './workflow';

async function requireReadable(context: Context, id: number): Promise<PaymentRecord> {
  const [payment] = await findReadablePayments(context, [id]);
  if (!payment) throw notFound();
  return payment;
}

/** Of two clicks, or two approvers at once, the second waits here and then finds its version stale. */
async function lockAtVersion(context: Context, id: number, version: number): Promise<PaymentRecord> {
  await lockPayments(context.db, [id]);
  const payment = await requireReadable(context, id);
  if (payment.version !== version) throw staleWrite(await presentDetail(context, payment));
  return payment;
}

function requireAction({ actor }: Context, payment: PaymentRecord, action: 'edit' | 'delete'): void {
  if (!actionsOn(actor, payment).includes(action))
    throw payment.requesterId === actor.id ? wrongStatus() : notYourTurn();
}

export const paymentHandlers: Handlers<typeof paymentRoutes> = {
  async 'GET /payments'({ query, ...context }) {
    const { items, ...totals } = await listPayments(context, query);
    return { items: items.map((payment) => presentPayment(context.actor, payment)), ...totals };
  },

  'GET /payments/chain': ({ db, actor, query: { amount } }) =>
    previewChain(db, { type: 'payments', requesterId: actor.id, amount }),

  async 'GET /payments/:id'({ params, ...context }) {
    return presentDetail(context, await requireReadable(context, params.id));
  },

  async 'GET /payments/:id/receipts/:fileId'({ params, reply, ...context }) {
    const payment = await requireReadable(context, params.id);
    if (!(await hasEverHad(context.db, payment.id, params.fileId))) throw notFound();
    await sendFile(context.db, reply, params.fileId);
  },

  async 'POST /payments'({ body, ...context }) {
    return presentDetail(context, await createDraft(context, body));
  },

  async 'PATCH /payments/:id'({ params, body: { version, ...fields }, ...context }) {
    const payment = await lockAtVersion(context, params.id, version);
    requireAction(context, payment, 'edit');
    return presentDetail(context, await updateDraft(context, payment, fields));
  },

  async 'DELETE /payments/:id'({ params, query, ...context }) {
    const payment = await lockAtVersion(context, params.id, query.version);
    requireAction(context, payment, 'delete');
    await deleteDraft(context, payment);
    return null;
  },

  async 'POST /payments/:id/comments'({ params, body, ...context }) {
    await lockPayments(context.db, [params.id]);
    await addComment(context, await requireRequest(context, keyOf(params)), body.comment);
    return presentDetail(context, await requireReadable(context, params.id));
  },

  async 'POST /payments/:id/:action'({ params, body: { version, ...decision }, ...context }) {
    const payment = await lockAtVersion(context, params.id, version);
    return presentDetail(context, await takeAction(context, payment, params.action, decision));
  },

  async 'POST /payments/bulk'({ body: { action, items }, ...context }) {
    const { actor } = context;
    await lockWithLines(
      context.db,
      items.map(({ id }) => id),
    );
    return runBulkAction(context, items, async (db, { id, version, ...decision }) => {
      await takeAction({ db, actor }, await lockAtVersion({ db, actor }, id, version), action, decision);
    });
  },
};
