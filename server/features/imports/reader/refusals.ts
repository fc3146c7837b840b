import { importLimits } from '../../../../contract/limits';
import { joined, type Message, msg } from '../../../../locales/message';
import { Refusal } from '../../../platform/refusal';

const megabyte = 1024 * 1024;

function pastLimit(excess: Message): Refusal {
  return new Refusal('tooLarge', msg('importReader.pastLimit', { excess }));
}

export function tooManyBytes(): Refusal {
  const limit = importLimits.bytes / megabyte;
  return pastLimit(msg('importReader.tooManyBytes', { limit }));
}

export function tooLargeUnpacked(): Refusal {
  const limit = importLimits.unpackedBytes / megabyte;
  return pastLimit(msg('importReader.tooLargeUnpacked', { limit }));
}

export function tooManyRows(): Refusal {
  return pastLimit(msg('importReader.tooManyRows', { limit: importLimits.rows }));
}

export function tooManyColumns(): Refusal {
  return pastLimit(msg('importReader.tooManyColumns', { limit: importLimits.columns }));
}

export function tooManyCells(): Refusal {
  return pastLimit(msg('importReader.tooManyCells', { limit: importLimits.cells }));
}

export function otherFormat(format: Message): Refusal {
  return new Refusal('unsupportedType', msg('importReader.otherFormat', { format }));
}

export function passwordProtected(): Refusal {
  return new Refusal('unsupportedType', msg('importReader.passwordProtected'));
}

export function damagedWorkbook(): Refusal {
  return new Refusal('invalid', msg('importReader.damagedWorkbook'));
}

export function emptyFile(): Refusal {
  return new Refusal('invalid', msg('importReader.emptyFile'));
}

export function noDataRows(): Refusal {
  return new Refusal('invalid', msg('importReader.noDataRows'));
}

export function unclosedQuote(row: number): Refusal {
  return new Refusal('invalid', msg('importReader.unclosedQuote', { row }));
}

export function noSuchSheet(name: string, sheets: string[]): Refusal {
  return new Refusal('invalid', msg('importReader.noSuchSheet', { name, sheets: joined(sheets) }));
}

export function noSuchHeader(row: number): Refusal {
  return new Refusal('invalid', msg('importReader.noSuchHeader', { row }));
}

export function noSuchColumn(name: string): Refusal {
  return new Refusal('invalid', msg('importReader.noSuchColumn', { name }));
}

export function severalPeriods(title: string): Refusal {
  return new Refusal('invalid', msg('importReader.severalPeriods', { title }));
}

export function legacyTooLarge(): Refusal {
  const { bytes, unpackedBytes } = importLimits.legacy;
  return new Refusal(
    'tooLarge',
    msg('importReader.legacyTooLarge', { size: bytes / megabyte, unpackedSize: unpackedBytes / megabyte }),
  );
}

export function legacyTooCostly(): Refusal {
  const { memoryMegabytes, seconds } = importLimits.legacy;
  return new Refusal('tooLarge', msg('importReader.legacyTooCostly', { memoryMegabytes, seconds }));
}

export function noLegacyWorkbook(): Refusal {
  return new Refusal('unsupportedType', msg('importReader.noLegacyWorkbook'));
}

export function hoursOfPeriods(): Refusal {
  return new Refusal('invalid', msg('importReader.hoursOfPeriods'));
}
