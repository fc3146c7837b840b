import { dataLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { Refusal, refusalAt } from '../../platform/refusal';

/** A refusal that may only mean that a table has changed since the catalogue was read. */
export class CatalogueMiss extends Refusal {}

export function unknownColumn(name: string, field = name): Refusal {
  const text = msg('data.unknownColumn', { name });
  return new CatalogueMiss('invalid', text, { fields: { [field]: text } });
}

export function mismatchedCursor(): Refusal {
  return refusalAt('cursor', 'invalid', msg('data.mismatchedCursor'));
}

export function rowGone(): Refusal {
  return new Refusal('notFound', msg('data.rowGone'));
}

export function valueTooLarge(): Refusal {
  const megabytes = dataLimits.downloadBytes / 2 ** 20;
  return new Refusal('tooLarge', msg('data.valueTooLarge', { megabytes }));
}

export function readOnlySource(name: string): Refusal {
  return new Refusal('forbidden', msg('data.readOnlySource', { name }));
}

export function readOnlyTable(): Refusal {
  return new Refusal('forbidden', msg('data.readOnlyTable'));
}

export function tooManyFavourites(): Refusal {
  return new Refusal('limitReached', msg('data.tooManyFavourites', { limit: dataLimits.favourites }));
}
