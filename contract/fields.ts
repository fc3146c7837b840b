import { parsePhoneNumberFromString } from 'libphonenumber-js/mobile';
import { z } from 'zod';
import type { Localized } from './language';
import { moneyLimits, textLimits } from './limits';

/** Gives a check of our own its message in every language. */
export function saying(localized: Localized): { params: { localized: Localized } } {
  return { params: { localized } };
}

export const id = z.int().min(1).max(2_147_483_647);

export const version = id.describe('The version that the change is based on');

/** A number as it arrives in a path or a query string. */
export function fromText(number: z.ZodNumber): z.ZodPipe<z.ZodCoercedNumber<number>, z.ZodNumber> {
  return z.coerce.number<number>().pipe(number);
}

export const idParams = z.object({ id: fromText(id) });

/** PostgreSQL can store neither NUL nor half a surrogate pair. */
const hasNoControlCharacters = z.refine<string>(
  (text) => !/[\p{Cc}\p{Cs}]/u.test(text),
  saying({ 'en-US': 'Remove line breaks and control characters.', 'zh-CN': '请去掉换行和控制字符。' }),
);

/** One line, kept as it was typed. */
export function verbatim(maxLength: number): z.ZodString {
  return z.string().max(maxLength).check(hasNoControlCharacters);
}

/** One trimmed line. */
export function line(maxLength: number): z.ZodString {
  return z.string().trim().max(maxLength).check(hasNoControlCharacters);
}

/** Trimmed text that may have several lines. */
export function paragraph(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength)
    .refine(
      (text) => !/(?![\t\n\r])[\p{Cc}\p{Cs}]/u.test(text),
      saying({ 'en-US': 'Remove control characters.', 'zh-CN': '请去掉控制字符。' }),
    );
}

export const name = line(textLimits.name).min(1);

/** A field that may be left empty: blank text means null. */
export function orBlank<Output>(schema: z.ZodType<Output, string>): z.ZodType<Output | null, string | null> {
  return z
    .string()
    .nullable()
    .transform((text) => text?.trim() || null)
    .pipe(schema.nullable());
}

export const day = z.iso
  .date()
  .refine(
    (date) => date >= '1900' && date < '2200',
    saying({ 'en-US': 'Enter a date between 1900 and 2199.', 'zh-CN': '请输入 1900 年至 2199 年之间的日期。' }),
  );

const amountPattern = new RegExp(`^\\d{1,${moneyLimits.wholeDigits}}(\\.\\d{1,2})?$`);

export const money = z
  .string()
  .refine(
    (amount) => amountPattern.test(amount),
    saying({
      'en-US': `Enter an amount such as 1234.50: not negative, with at most ${moneyLimits.wholeDigits} digits and 2 decimals.`,
      'zh-CN': `请输入金额，例如 1234.50：不能为负，最多 ${moneyLimits.wholeDigits} 位整数和 2 位小数。`,
    }),
  )
  .transform((amount) => {
    const [whole = '', cents = ''] = amount.split('.');
    return `${BigInt(whole)}.${cents.padEnd(2, '0')}`;
  })
  .pipe(z.string())
  .describe("An exact decimal, in the company's currency");

export const instant = z.iso.datetime({ offset: true });

export const mobile = z
  .string()
  .max(textLimits.mobile)
  .transform((text, context): string => {
    // Numbers copied from a phone's contacts carry invisible direction marks.
    const typed = text.normalize('NFKC').replace(/[\p{Cf}\s]/gu, '');
    const number = parsePhoneNumberFromString(typed, { defaultCountry: 'CN', extract: false });
    if (number?.isValid() && !number.ext) return number.number;
    context.addIssue({
      code: 'custom',
      ...saying({
        'en-US': 'Enter a mobile number: 11 digits in mainland China, or + and the country code elsewhere.',
        'zh-CN': '请输入正确的手机号：中国大陆为 11 位数字，其他地区请以 + 和区号开头。',
      }),
    });
    return z.NEVER;
  })
  .describe('A mainland Chinese mobile number, or any other with + and its country code');

/** Another record, as far as a reader needs it to show and link it. */
export const reference = z.object({ id, name: z.string() });

export type Reference = z.output<typeof reference>;
