import { approvalLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { Refusal, refusalAt } from '../../platform/refusal';

export function notYourTurn(): Refusal {
  return new Refusal('forbidden', msg('approvals.notYourTurn'));
}

export function notWaiting(): Refusal {
  return new Refusal('wrongStatus', msg('approvals.notWaiting'));
}

export function cannotBeRefused(): Refusal {
  return new Refusal('wrongStatus', msg('approvals.cannotBeRefused'));
}

export function alreadyInRound(name: string): Refusal {
  return refusalAt('personId', 'invalid', msg('approvals.alreadyInRound', { name }));
}

export function notSelfOrRequester(): Refusal {
  return refusalAt('personId', 'invalid', msg('approvals.notSelfOrRequester'));
}

export function comesBackByDelegation(name: string): Refusal {
  return refusalAt('personId', 'invalid', msg('approvals.comesBackByDelegation', { name }));
}

export function mayNotRead(name: string): Refusal {
  return refusalAt('personId', 'invalid', msg('approvals.mayNotRead', { name }));
}

export function tooManySteps(): Refusal {
  return new Refusal('limitReached', msg('approvals.tooManySteps', { limit: approvalLimits.roundSteps }));
}

export function builtInStepsChanged(): Refusal {
  return refusalAt('steps', 'invalid', msg('approvals.builtInStepsChanged'));
}

export function unknownRole(field: string): Refusal {
  return refusalAt(field, 'invalid', msg('approvals.unknownRole'));
}
