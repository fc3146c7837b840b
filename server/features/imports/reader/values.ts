import { z } from 'zod';
import type { DurationUnit } from '../../../../contract/choices';
import { line, mobile } from '../../../../contract/fields';
import type { Localized } from '../../../../contract/language';
import { gradeLimits, hoursLimits, textLimits } from '../../../../contract/limits';
import { type DateStyle, parseDate } from './dates';
import { parseMinutes } from './durations';
import { plain, uncalculated } from './sheet';

const longestQuote = 60;

/** Why a cell can't be read, and what to do about it. */
export class Unreadable {
  readonly text: Localized;

  constructor(value: string, english: string, chinese: string) {
    const shown = value.slice(0, longestQuote).replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD');
    const quoted = `“${shown}${value.length > longestQuote ? '…' : ''}”`;
    this.text = { 'en-US': `${quoted} ${english}`, 'zh-CN': `${quoted}${chinese}` };
  }
}

/** Takes a cell that isn't empty. */
export type CellReader<Value> = (text: string) => Value | null | Unreadable;

const errorValue = /^#(?:N\/A|NAME\?|GETTING_DATA|(?:REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC)!)$/;
export const placeholder = /^(?:[-–—－/]+|n\/?a|null|none|无|暂无)$/i;
const email = z.email().max(textLimits.email);

/** What spoils a cell of any column. */
export function damageOf(text: string): Unreadable | undefined {
  if (text === uncalculated) {
    return new Unreadable(
      text,
      'stands for a formula that was saved without its result. Open the file in a spreadsheet and save it again.',
      '表示公式没有保存计算结果。请用表格软件打开文件并重新保存。',
    );
  }
  if (errorValue.test(text)) {
    return new Unreadable(
      text,
      "is a formula's error. Correct it, or type the value.",
      '是公式错误。请修正公式或直接填写。',
    );
  }
  if (!text.includes('\uFFFD')) return undefined;
  return new Unreadable(
    text,
    "has characters that can't be read. Choose another encoding, or type them again.",
    '含有无法识别的字符。请改选编码，或重新输入。',
  );
}

export function textReader(maxLength: number): (text: string) => string | Unreadable {
  const schema = line(maxLength);
  return (text) => {
    if (text.length > maxLength) {
      return new Unreadable(text, `is over ${maxLength} characters. Shorten it.`, `超过 ${maxLength} 个字符。请缩短。`);
    }
    return (
      schema.safeParse(text).data ??
      new Unreadable(text, 'has control characters. Remove them.', '含有控制字符。请删除。')
    );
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
  return new Unreadable(
    text,
    'was rounded by a spreadsheet, and its digits are lost. Format the column as text, enter the numbers again and save.',
    '已被表格软件舍入，部分数字丢失。请将该列设为文本格式，重新输入后保存。',
  );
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
  return (
    mobile.safeParse(digits).data ??
    new Unreadable(
      text,
      "isn't a mobile number. Enter 11 digits in mainland China, or + and the country code elsewhere.",
      '不是有效的手机号。中国大陆为 11 位数字，其他地区请以 + 和区号开头。',
    )
  );
}

export function readEmail(text: string): ReturnType<CellReader<string>> {
  if (placeholder.test(text)) return null;
  const address = plain(text).replace(/^mailto:|^[^<>@]*<(?=[^<>]+>$)|>$/gi, '');
  return (
    email.safeParse(address).data ??
    new Unreadable(
      text,
      "isn't an email address. Write it as name@example.com.",
      '不是有效的邮箱。请写成 name@example.com。',
    )
  );
}

const honorific = /^(?:mrs?|ms|miss|mx|sir|madam|dr|prof|herr|frau|mme|先生|女士|小姐)\.?$/i;

export function isHonorific(text: string): boolean {
  return honorific.test(text);
}

export function readTitle(text: string): ReturnType<CellReader<string>> {
  if (!isHonorific(text)) return readName(text);
  return new Unreadable(
    text,
    'is a form of address, not a job title. Correct it, or leave the column out.',
    '是称谓，不是职位。请更正，或不导入此列。',
  );
}

/** What databases write for no date, or for no end. */
const noDate = /^(?:0000|0001|2999|4712|9999)[-/]|[-/.](?:0000|2999|4712|9999)\b|^2958465$/;

export function dateReader(style: DateStyle): CellReader<string> {
  return (text) => {
    if (placeholder.test(text) || noDate.test(text)) return null;
    return (
      parseDate(text, style) ??
      new Unreadable(
        text,
        "isn't a date from 1900 to 2199 in this column's order, and on its weekday. Write it as 2026-03-15.",
        '不是 1900 年至 2199 年间的有效日期，或与本列的日期顺序、所写的星期不符。请写成 2026-03-15。',
      )
    );
  };
}

export function durationReader(unit: DurationUnit): CellReader<number> {
  return (text) => {
    const minutes = parseMinutes(text, unit);
    if (minutes === undefined) {
      return new Unreadable(
        text,
        "isn't a length of time. Write it as 7:30 or 7h 30m, and not negative.",
        '不是有效的时长。请写成 7:30 或 7小时30分，且不能为负。',
      );
    }
    if (minutes <= hoursLimits.minutesPerDay) return minutes;
    return new Unreadable(
      text,
      'is more than 24 hours. Split it over several days or, if the column counts minutes or seconds, add “(minutes)” or “(seconds)” to its header.',
      '超过 24 小时。请拆分到多天；如果该列的单位是分钟或秒，请在表头加上“（分钟）”或“（秒）”。',
    );
  };
}

export function gradeOf(text: string): number | undefined {
  const digits = plain(text);
  const grade = /^\d+(?:[.,]0+)?$/.test(digits) ? Number.parseInt(digits, 10) : Number.NaN;
  return grade >= gradeLimits.min && grade <= gradeLimits.max ? grade : undefined;
}

export function readGrade(text: string): ReturnType<CellReader<number>> {
  const { min, max } = gradeLimits;
  return (
    gradeOf(text) ??
    new Unreadable(
      text,
      `isn't a grade. Enter a whole number from ${min} to ${max}.`,
      `不是有效的职级。请填写 ${min} 至 ${max} 的整数。`,
    )
  );
}
