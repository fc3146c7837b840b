import { memoize } from './memoize';

export type Amount = string | number;

// Chinese and English write amounts alike.
const formatterFor = memoize(
  (currency: string | undefined) =>
    new Intl.NumberFormat('en-US', {
      signDisplay: 'negative',
      ...(currency
        ? { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }
        : { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
    }),
);

/**
 * `1,234.50`, or `¥1,234.50` given an ISO 4217 code. Intl reads a decimal string exactly, however long it is.
 * Anything that is not an amount comes back as it is.
 */
export function formatMoney(amount: Amount, currency?: string): string {
  return typeof amount === 'number' || isDecimal(amount) ? formatterFor(currency).format(amount) : amount;
}

function isDecimal(text: string): text is `${number}` {
  return /^[+-]?\d+(\.\d+)?$/.test(text);
}
