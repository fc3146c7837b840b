import { z } from 'zod';
import type { DurationUnit } from '../../../../contract/choices';
import { line, mobile } from '../../../../contract/fields';
import { gradeLimits, hoursLimits, textLimits } from '../../../../contract/limits';
import { type Message, type MessageKey, type MessageValues, msg } from '../../../../locales/message';
import { type DateStyle, parseDate } from './dates';
import { parseMinutes } from './durations';
import { plain, uncalculated } from './sheet';

const longestQuote = 60;

/** Why a cell can't be read, and what to do about it. */
export class Unreadable {
  readonly text: Message;

  constructor(value: string, key: MessageKey, values?: MessageValues) {
    const shown = value.slice(0, longestQuote).replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD');
    this.text = msg(key, { cell: shown + (value.length > longestQuote ? '…' : ''), ...values });
  }
}

/** Takes a cell that isn't empty. */
export type CellReader<Value> = (text: string) => Value | null | Unreadable;

const errorValue = /^#(?:N\/A|NAME\?|GETTING_DATA|(?:REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC)!)$/;
export const placeholder = /^(?:[-–—－/]+|n\/?a|null|none|无|暂无)$/i;
const email = z.email().max(textLimits.email);

/** The errors that a cell can have in any column. */
export function damageOf(text: string): Unreadable | undefined {
  if (text === uncalculated) {
    return new Unreadable(text, 'importReader.cell.uncalculated');
  }
  if (errorValue.test(text)) {
    return new Unreadable(text, 'importReader.cell.formulaError');
  }
  if (!text.includes('\uFFFD')) return undefined;
  return new Unreadable(text, 'importReader.cell.badEncoding');
}

export function textReader(maxLength: number): (text: string) => string | Unreadable {
  const schema = line(maxLength);
  return (text) => {
    if (text.length > maxLength) {
      return new Unreadable(text, 'importReader.cell.tooLong', { maxLength });
    }
    return schema.safeParse(text).data ?? new Unreadable(text, 'importReader.cell.controlCharacters');
  };
}

export const readName = textReader(textLimits.name);
const readCode = textReader(textLimits.staffNumber);

/** Undoes what a spreadsheet does to digits that it takes for a number, as far as it can be undone. */
function digitsOf(text: string): string | Unreadable {
  const scientific = /^(\d)(?:[.,](\d+))?e\+(\d+)$|^(\d)[.,](\d+)e(\d\d)$/i.exec(text);
  if (!scientific) return text.replace(/^(\+?\d+)[.,]0+$/, '$1');
  const parts = scientific.slice(1).filter(Boolean);
  const length = Number(parts.pop()) + 1;
  const digits = parts.join('');
  if (digits.length >= length && !/[1-9]/.test(digits.slice(length))) return digits.slice(0, length);
  return new Unreadable(text, 'importReader.cell.rounded');
}

export function readStaffNumber(text: string): ReturnType<CellReader<string>> {
  const typed = plain(text);
  // Anything but a number, or letters and a number, is taken as it is.
  const digits = /^[a-z]*-?\d[\d.,e+-]*$/i.test(typed) ? digitsOf(typed) : text;
  return digits instanceof Unreadable ? digits : readCode(digits);
}

export function readMobile(text: string): ReturnType<CellReader<string>> {
  if (placeholder.test(text)) return null;
  const digits = digitsOf(
    plain(text).replace(/^(\d{1,3})((?:[,']\d{3}){3,})(?:\.0+)?$/, (number) => number.replace(/[,']/g, '')),
  );
  if (digits instanceof Unreadable) return digits;
  return mobile.safeParse(digits).data ?? new Unreadable(text, 'importReader.cell.notMobile');
}

export function readEmail(text: string): ReturnType<CellReader<string>> {
  if (placeholder.test(text)) return null;
  const address = plain(text).replace(/^mailto:|^[^<>@]*<(?=[^<>]+>$)|>$/gi, '');
  return email.safeParse(address).data ?? new Unreadable(text, 'importReader.cell.notEmail');
}

const honorific = /^(?:mrs?|ms|miss|mx|sir|madam|dr|prof|herr|frau|mme|先生|女士|小姐)\.?$/i;

export function isHonorific(text: string): boolean {
  return honorific.test(text);
}

export function readTitle(text: string): ReturnType<CellReader<string>> {
  if (!isHonorific(text)) return readName(text);
  return new Unreadable(text, 'importReader.cell.honorific');
}

/** What databases write for no date, or for no end. */
const noDate = /^(?:0000|0001|2999|4712|9999)[-/]|[-/.](?:0000|2999|4712|9999)\b|^2958465$/;

export function dateReader(style: DateStyle): CellReader<string> {
  return (text) => {
    if (placeholder.test(text) || noDate.test(text)) return null;
    return parseDate(text, style) ?? new Unreadable(text, 'importReader.cell.notDate');
  };
}

export function durationReader(unit: DurationUnit): CellReader<number> {
  return (text) => {
    const minutes = parseMinutes(text, unit);
    if (minutes === undefined) {
      return new Unreadable(text, 'importReader.cell.notDuration');
    }
    if (minutes <= hoursLimits.minutesPerDay) return minutes;
    return new Unreadable(text, 'importReader.cell.overADay');
  };
}

export function gradeOf(text: string): number | undefined {
  const digits = plain(text);
  const grade = /^\d+(?:[.,]0+)?$/.test(digits) ? Number.parseInt(digits, 10) : Number.NaN;
  return grade >= gradeLimits.min && grade <= gradeLimits.max ? grade : undefined;
}

export function readGrade(text: string): ReturnType<CellReader<number>> {
  const { min, max } = gradeLimits;
  return gradeOf(text) ?? new Unreadable(text, 'importReader.cell.notGrade', { min, max });
}
