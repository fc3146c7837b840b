import { parsePhoneNumberFromString } from 'libphonenumber-js/mobile';
import { z } from 'zod';
import { type Message, type MessageKey, type MessageValues, msg } from '../locales/message';
import { moneyLimits, textLimits } from './limits';

/** Attaches a message to a custom Zod check. */
export function withMessage(key: MessageKey, values?: MessageValues): { params: { message: Message } } {
  return { params: { message: msg(key, values) } };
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
  withMessage('validation.oneLine'),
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
    .refine((text) => !/(?![\t\n\r])[\p{Cc}\p{Cs}]/u.test(text), withMessage('validation.controlCharacters'));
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

export const day = z.iso.date().refine((date) => date >= '1900' && date < '2200', withMessage('validation.dateRange'));

const amountPattern = new RegExp(`^\\d{1,${moneyLimits.wholeDigits}}(\\.\\d{1,2})?$`);

export const money = z
  .string()
  .refine((amount) => amountPattern.test(amount), withMessage('validation.money', { limit: moneyLimits.wholeDigits }))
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
    context.addIssue({ code: 'custom', ...withMessage('validation.mobile') });
    return z.NEVER;
  })
  .describe('A mainland Chinese mobile number, or any other with + and its country code');

/** Another record, as far as a reader needs it to show and link it. */
export const reference = z.object({ id, name: z.string() });

export type Reference = z.output<typeof reference>;
