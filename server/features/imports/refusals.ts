import { type Message, msg } from '../../../locales/message';
import { Refusal } from '../../platform/refusal';

export function rowsRefused(count: number): Refusal {
  return new Refusal('invalid', msg('imports.rowsRefused', { count }));
}

export function changedMeanwhile(): Refusal {
  return new Refusal('stale', msg('imports.changedMeanwhile'));
}

export function anotherImportRuns(): Refusal {
  return new Refusal('inUse', msg('imports.anotherImportRuns'));
}

export const interrupted: Message = msg('imports.interrupted');
