import { fileLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { Refusal, refusalAt } from '../../platform/refusal';

export function fileTooLarge(maxBytes: number): Refusal {
  const megabytes = maxBytes / 2 ** 20;
  return new Refusal('tooLarge', msg('files.fileTooLarge', { megabytes }));
}

export function emptyFile(): Refusal {
  return new Refusal('invalid', msg('files.emptyFile'));
}

export function unsupportedFile(): Refusal {
  return new Refusal('unsupportedType', msg('files.unsupportedFile'));
}

export function damagedInTransit(): Refusal {
  return refusalAt('md5', 'invalid', msg('files.damagedInTransit'));
}

export function tooManyUnattached(): Refusal {
  return new Refusal('limitReached', msg('files.tooManyUnattached', { limit: fileLimits.unattached }));
}

export function storageFull(): Refusal {
  return new Refusal('limitReached', msg('files.storageFull', { gigabytes: fileLimits.storedBytesPerYear / 2 ** 30 }));
}

export function unknownUpload(field: string): Refusal {
  return refusalAt(field, 'invalid', msg('files.unknownUpload'));
}

export function wrongKindOfFile(field: string, name: string): Refusal {
  return refusalAt(field, 'unsupportedType', msg('files.wrongKindOfFile', { name }));
}
