import { type ControlException, type PaymentTransition, paymentTransitions } from '../../../contract/choices';
import type { PaymentAction } from '../../../contract/payments';
import type { Actor } from '../../platform/access/actor';
import { allowedActions, type Owner, reaches } from '../../platform/access/scope';
import type { PaymentRecord } from './queries';
import { holderOf, isEditable, type Party, transitions } from './transitions';

export function ownerOf({ requester }: PaymentRecord): Owner {
  return { personId: requester.id, departmentId: requester.department?.id };
}

function isParty(actor: Actor, payment: PaymentRecord, party: Party | undefined): boolean {
  const isOwn = payment.requesterId === actor.id;
  switch (party) {
    case 'requester':
      return isOwn && 'payments.request' in actor.grants;
    case 'finance':
      return !isOwn && reaches(actor, 'payments.process', ownerOf(payment));
    case 'decider':
      return payment.waitsForActor;
    case 'holder':
      return isParty(actor, payment, holderOf(payment.status));
    case undefined:
      return false;
  }
}

export function isTurnOf(actor: Actor, payment: PaymentRecord, action: PaymentTransition): boolean {
  const { from, by } = transitions[action];
  return from.includes(payment.status) && isParty(actor, payment, by);
}

/** The control that the actor would get round by taking this action themselves. */
export function exceptionIn(
  actor: Actor,
  payment: PaymentRecord,
  action: PaymentTransition,
): Extract<ControlException, 'approvedAndPaid' | 'reversedAlone'> | undefined {
  if (action === 'pay' && payment.isApprovedByActor) return 'approvedAndPaid';
  return action === 'fail' && payment.paidById === actor.id ? 'reversedAlone' : undefined;
}

/** It is the actor's turn for these, but strict controls ask for somebody else. */
export function withheldFrom(actor: Actor, payment: PaymentRecord): PaymentTransition[] {
  if (!payment.strictControls) return [];
  return paymentTransitions.filter((action) => isTurnOf(actor, payment, action) && exceptionIn(actor, payment, action));
}

export function actionsOn(actor: Actor, payment: PaymentRecord): PaymentAction[] {
  const isRequester = isParty(actor, payment, 'requester');
  const withheld = withheldFrom(actor, payment);
  return [
    ...paymentTransitions.filter((action) => isTurnOf(actor, payment, action) && !withheld.includes(action)),
    ...allowedActions({
      edit: isRequester && isEditable(payment.status),
      delete: isRequester && payment.status === 'draft',
    }),
  ];
}
