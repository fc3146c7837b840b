import { canMean } from './currency';

export const maxWholeDigits = 15;

/** A comma needs three digits or a point after it: in `1,50` it may be meant as the point itself. */
const typedAmount = /^(?<whole>\d+(?:,\d+)*(?=\.)|\d+(?:,\d{3,})*|(?=\.\d))(?:\.(?<cents>\d{0,2})0*)?$/;

/** Separates the number from the signs and words that a spreadsheet or an invoice puts around it. */
export function splitMoney(text: string): { figure: string; marks: string[] } {
  // A Chinese input method turns the point into 。
  const plain = text.normalize('NFKC').replace('。', '.').trim();
  const [, before = '', figure = '', after = ''] = /^([\p{L}\p{Sc}]*)(.*?)([\p{L}\p{Sc}]*)$/su.exec(plain) ?? [];
  return { figure: figure.trim(), marks: [before, after].filter(Boolean) };
}

/** The exact decimal that a person means by `text`, such as `1234.50`, or undefined if that isn't certain. */
export function parseMoney(text: string, currency?: string): string | undefined {
  const { figure, marks } = splitMoney(text);
  if (!marks.every((mark) => canMean(mark, currency))) return undefined;
  const parts = typedAmount.exec(figure)?.groups;
  if (!parts) return undefined;
  const { whole = '', cents = '' } = parts;
  const digits = String(BigInt(whole.replaceAll(',', '')));
  return digits.length > maxWholeDigits ? undefined : `${digits}.${cents.padEnd(2, '0')}`;
}

export function toCents(amount: string): bigint {
  const [, whole, cents = ''] = /^(-?\d+)(?:\.(\d{1,2}))?$/.exec(amount) ?? [];
  if (!whole) throw new RangeError(`"${amount}" is not an amount with at most two decimals`);
  return BigInt(whole + cents.padEnd(2, '0'));
}

export function sumMoney(amounts: readonly string[]): string {
  const total = amounts.reduce((sum, amount) => sum + toCents(amount), 0n);
  const digits = String(total < 0n ? -total : total).padStart(3, '0');
  return `${total < 0n ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
