export const maxWholeDigits = 15;

/** A comma needs three digits or a point after it: in `1,50` it may be meant as the point itself. */
const typedAmount = /^(?<whole>\d+(?:,\d+)*(?=\.)|\d+(?:,\d{3,})*|(?=\.\d))(?:\.(?<cents>\d{0,2})0*)?$/;

/** The exact decimal that a person means by `text`, such as `1234.50`, or undefined if that isn't certain. */
export function parseMoney(text: string): string | undefined {
  // A Chinese input method turns the point into 。, and a spreadsheet's cell comes with its currency sign.
  const plain = text
    .normalize('NFKC')
    .replace('。', '.')
    .trim()
    .replace(/^\p{Sc}\s*/u, '');
  const parts = typedAmount.exec(plain)?.groups;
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
