import { z } from 'zod';
import { line, mobile } from '../../../../contract/fields';
import type { Localized } from '../../../../contract/language';
import { departmentLimits, gradeLimits, hoursLimits, textLimits } from '../../../../contract/limits';
import { parsePath } from '../../department-tree';
import { type DateStyle, parseDate } from './dates';
import { type DurationUnit, parseMinutes } from './durations';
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
const placeholder = /^(?:[-–—－/]+|n\/?a|null|none|无|暂无)$/i;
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

/** Address books list all of a person's departments in one cell: `总部/研发部;总部/财务部`. */
function listsSeveral(text: string): boolean {
  const top = text.slice(0, text.indexOf('/') + 1);
  return top.length > 1 && [';', '；', ',', '，'].some((separator) => text.includes(separator + top));
}

export function readDepartment(text: string): ReturnType<CellReader<string[]>> {
  if (listsSeveral(text))
    return new Unreadable(text, 'names several departments. Keep one.', '包含多个部门。请只保留一个。');
  const names = parsePath(text);
  const { depth } = departmentLimits;
  if (names.length > depth) {
    return new Unreadable(text, `has more than ${depth} levels. Shorten the path.`, `超过 ${depth} 级。请缩短路径。`);
  }
  if (names.length === 0) return null;
  return names.map(readName).find((name) => name instanceof Unreadable) ?? names;
}

export function dateReader(style: DateStyle): CellReader<string> {
  return (text) => {
    if (placeholder.test(text)) return null;
    return (
      parseDate(text, style) ??
      new Unreadable(
        text,
        "isn't a date from 1900 to 2199 in this column's order. Write it as 2026-03-15.",
        '不是 1900 年至 2199 年间的有效日期，或日月顺序与本列不符。请写成 2026-03-15。',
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
      'is more than 24 hours. Split it over several days or, if the column counts minutes, add “(minutes)” to its header.',
      '超过 24 小时。请拆分到多天；如果该列的单位是分钟，请在表头加上“（分钟）”。',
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

export function statusOf(text: string): boolean | undefined {
  const word = plain(text);
  if (/^(?:active|enabled|employed|yes|true|在职|正式|试用期?|正常|已?启用|是)$/i.test(word)) return true;
  return /^(?:deactivated|inactive|disabled|terminated|resigned|left|no|false|已?(?:停用|离职|禁用)|否)$/i.test(word)
    ? false
    : undefined;
}

export function readStatus(text: string): ReturnType<CellReader<boolean>> {
  return (
    statusOf(text) ??
    new Unreadable(text, "isn't a status. Enter Active or Deactivated.", '不是有效的状态。请填写“在职”或“已停用”。')
  );
}
