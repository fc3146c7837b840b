import type { paymentRoutes } from '../../../contract/payments';
import type { Context } from '../../platform/access/actor';
import { eachByItself } from '../../platform/http/bulk';
import type { Handlers } from '../../platform/http/handlers';
import { notFound, staleWrite } from '../../platform/refusal';
import { sendFile } from '../files';
import { findPerson } from '../people';
import { lockLines } from '../projects';
import { chainFor, loadOrganisation } from './chain';
import { createDraft, deleteDraft, updateDraft } from './drafts';
import { actionsOn, type Desk } from './policy';
import { presentDetail, presentPayment } from './present';
import { findReadablePayment, listPayments, lockPayments, type PaymentRecord } from './queries';
import { listReceipts } from './receipts';
import { recordPaymentChange } from './record';
import { notYourTurn, wrongStatus } from './refusals';
import { addToTimeline } from './timeline';
import { takeAction } from './workflow';

export async function openDesk({ db, actor }: Context): Promise<Desk> {
  return { db, actor, organisation: await loadOrganisation(db) };
}

async function requireReadable(desk: Desk, id: number): Promise<PaymentRecord> {
  const payment = await findReadablePayment(desk, id);
  if (!payment) throw notFound();
  return payment;
}

/** Of two clicks, or two approvers at once, the second waits here and then finds its version stale. */
async function lockAtVersion(desk: Desk, id: number, version: number): Promise<PaymentRecord> {
  await lockPayments(desk.db, [id]);
  const payment = await requireReadable(desk, id);
  if (payment.version !== version) throw staleWrite(await presentDetail(desk, payment));
  return payment;
}

function requireAction(desk: Desk, payment: PaymentRecord, action: 'edit' | 'delete'): void {
  if (!actionsOn(desk, payment).includes(action))
    throw payment.requesterId === desk.actor.id ? wrongStatus() : notYourTurn();
}

export const paymentHandlers: Handlers<typeof paymentRoutes> = {
  async 'GET /payments'({ query, ...context }) {
    const desk = await openDesk(context);
    const { items, ...totals } = await listPayments(desk, query);
    return { items: items.map((payment) => presentPayment(desk, payment)), ...totals };
  },

  async 'GET /payments/chain'({ db, actor, query: { amount } }) {
    const [organisation, { departmentId }] = await Promise.all([loadOrganisation(db), findPerson(db, actor.id)]);
    const claim = { requesterId: actor.id, requesterDepartmentId: departmentId, amount };
    return chainFor(organisation, { ...claim, approvedBy: [], approvedDepartments: [] });
  },

  async 'GET /payments/:id'({ params, ...context }) {
    const desk = await openDesk(context);
    return presentDetail(desk, await requireReadable(desk, params.id));
  },

  async 'GET /payments/:id/receipts/:fileId'({ params, reply, ...context }) {
    const payment = await requireReadable(await openDesk(context), params.id);
    if (!(await listReceipts(context.db, payment.id)).some(({ id }) => id === params.fileId)) throw notFound();
    await sendFile(context.db, reply, params.fileId);
  },

  async 'POST /payments'({ body, ...context }) {
    const desk = await openDesk(context);
    return presentDetail(desk, await createDraft(desk, body));
  },

  async 'PATCH /payments/:id'({ params, body: { version, ...fields }, ...context }) {
    const desk = await openDesk(context);
    const payment = await lockAtVersion(desk, params.id, version);
    requireAction(desk, payment, 'edit');
    return presentDetail(desk, await updateDraft(desk, payment, fields));
  },

  async 'DELETE /payments/:id'({ params, query, ...context }) {
    const desk = await openDesk(context);
    const payment = await lockAtVersion(desk, params.id, query.version);
    requireAction(desk, payment, 'delete');
    await deleteDraft(desk, payment);
    return null;
  },

  async 'POST /payments/:id/comments'({ params, body, ...context }) {
    const desk = await openDesk(context);
    await lockPayments(desk.db, [params.id]);
    const payment = await requireReadable(desk, params.id);
    await addToTimeline(desk, { paymentId: payment.id, action: 'comment', comment: body.comment });
    await recordPaymentChange(desk, 'comment', payment, { after: body });
    return presentDetail(desk, payment);
  },

  async 'POST /payments/:id/:action'({ params, body: { version, ...decision }, ...context }) {
    const desk = await openDesk(context);
    const payment = await lockAtVersion(desk, params.id, version);
    return presentDetail(desk, await takeAction(desk, payment, params.action, decision));
  },

  async 'POST /payments/bulk'({ body: { action, items }, ...context }) {
    const desk = await openDesk(context);
    await lockLines(
      desk.db,
      await lockPayments(
        desk.db,
        items.map(({ id }) => id),
      ),
    );
    return eachByItself(context, items, async (db, { id, version, ...decision }) => {
      const payment = await lockAtVersion({ ...desk, db }, id, version);
      await takeAction({ ...desk, db }, payment, action, decision);
    });
  },
};
