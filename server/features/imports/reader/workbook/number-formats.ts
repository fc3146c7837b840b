import { format, getFormatInfo, isValidFormat } from 'numfmt';
import { dayOfSerial } from '../dates';
import { memoize } from '../memoize';
import type { Archive } from './archive';

/** Turns a cell's stored number into text. */
export type NumberWriter = (stored: string) => string;

const secondsPerDay = 86_400;
/** A spreadsheet keeps no more. */
const significantDigits = 15;

/** The built-in formats, which a workbook names only by number. From 27 on they are those of East Asian versions. */
const dayFormatIds = [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58];
const clockFormatIds = [18, 19, 20, 21, 32, 33, 45, 46, 47];
/** A time in some languages, and a date in others. */
export const dayOrClockFormatIds = [34, 35, 55, 56];
const percentFormatIds = [9, 10];

function asNumber(value: number): string {
  const kept = Number(value.toPrecision(significantDigits));
  return Math.abs(value) < 10 ** significantDigits ? String(kept) : kept.toExponential();
}

function asClock(days: number): string {
  const seconds = Math.round(Math.abs(days) * secondsPerDay);
  const twoDigits = (part: number): string => String(Math.floor(part) % 60).padStart(2, '0');
  return `${days < 0 ? '-' : ''}${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

function asPercent(value: number): string {
  return `${asNumber(value * 100)}%`;
}

export function writerFor(id: number, pattern: string | undefined, date1904: boolean): (value: number) => string {
  function asMoment(serial: number): string | undefined {
    const day = dayOfSerial(serial, date1904);
    return day && serial % 1 > 0 ? `${day} ${asClock(serial % 1)}` : day;
  }
  const asDay = (serial: number): string => asMoment(serial) ?? (serial < 2 ? asClock(serial) : asNumber(serial));
  if (pattern === undefined || !isValidFormat(pattern)) {
    if (dayFormatIds.includes(id)) return asDay;
    if (dayOrClockFormatIds.includes(id)) return (serial) => asMoment(serial) ?? asClock(serial);
    if (percentFormatIds.includes(id)) return asPercent;
    return clockFormatIds.includes(id) ? asClock : asNumber;
  }
  const { type, isDate, maxDecimals } = getFormatInfo(pattern);
  if (type === 'time' || /\[(h+|m+|s+)\]/i.test(pattern)) return asClock;
  if (isDate) return asDay;
  if (type === 'percent') return asPercent;
  // 00000 and "E"0000 are part of a staff number. Any other format only rounds or decorates.
  const pads = maxDecimals === 0 && type !== 'scientific' && pattern.includes('00');
  return (value) => (pads && /^\d+$/.test(asNumber(value)) ? format(pattern, value).trim() : asNumber(value));
}

/** One for each cell style. */
export async function readNumberWriters(
  archive: Archive,
  path: string | undefined,
  date1904: boolean,
): Promise<(style: number) => NumberWriter> {
  const patterns = new Map<number, string | undefined>();
  const formatIds: number[] = [];
  let section = '';
  if (path) {
    await archive.visit(path, {
      open(name, attributes) {
        const id = (): number => Number(attributes.numFmtId ?? 0);
        if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) section = name;
        else if (name === 'numFmt' && section === 'numFmts') patterns.set(id(), attributes.formatCode);
        else if (name === 'xf' && section === 'cellXfs') formatIds.push(id());
      },
    });
  }
  const writers = new Map<number, NumberWriter>();
  return (style) => {
    const id = formatIds[style] ?? 0;
    let writer = writers.get(id);
    if (!writer) {
      const write = writerFor(id, patterns.get(id), date1904);
      writer = memoize((stored) => (Number.isFinite(Number(stored)) ? write(Number(stored)) : stored));
      writers.set(id, writer);
    }
    return writer;
  };
}
