import { type PaymentStatus, type PaymentTransition, paymentTransitions } from '../../../contract/choices';
import type { PaymentAction } from '../../../contract/payments';
import type { Context } from '../../platform/access/actor';
import { allowedActions, type Owner, reaches } from '../../platform/access/scope';
import { type Claim, chainFor, currentStep, type Organisation } from './chain';
import { holderOf, isEditable, type Party, transitions } from './transitions';

/** A context that also knows the organisation, which chains are worked out from. */
export interface Desk extends Context {
  organisation: Organisation;
}

type Request = Claim & { status: PaymentStatus };

export function ownerOf({ requesterId, requesterDepartmentId }: Claim): Owner {
  return { personId: requesterId, departmentId: requesterDepartmentId };
}

export function isCurrentApprover({ actor, organisation }: Desk, claim: Claim): boolean {
  if (claim.requesterId === actor.id) return false;
  const { approver, delegates } = currentStep(chainFor(organisation, claim));
  if (!approver) return reaches(actor, 'payments.fallback', ownerOf(claim));
  return [approver, ...delegates].some(({ id }) => id === actor.id);
}

function isParty(desk: Desk, request: Request, party: Party | undefined): boolean {
  const isOwn = request.requesterId === desk.actor.id;
  switch (party) {
    case 'requester':
      return isOwn && 'payments.request' in desk.actor.grants;
    case 'finance':
      return !isOwn && reaches(desk.actor, 'payments.process', ownerOf(request));
    case 'approver':
      return isCurrentApprover(desk, request);
    case 'holder':
      return isParty(desk, request, holderOf(request.status));
    case undefined:
      return false;
  }
}

export function mayTake(desk: Desk, request: Request, action: PaymentTransition): boolean {
  const { from, by } = transitions[action];
  return from.includes(request.status) && isParty(desk, request, by);
}

export function actionsOn(desk: Desk, request: Request): PaymentAction[] {
  const isRequester = isParty(desk, request, 'requester');
  return [
    ...paymentTransitions.filter((action) => mayTake(desk, request, action)),
    ...allowedActions({
      edit: isRequester && isEditable(request.status),
      delete: isRequester && request.status === 'draft',
    }),
  ];
}
