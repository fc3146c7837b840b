import { useKitText } from '../locale';
import { canMean, looksLikeCurrency } from './currency';
import { maxWholeDigits, parseMoney, splitMoney } from './money';

const texts = {
  'en-US': {
    invalid: 'Enter an amount such as 1,234.50.',
    negative: "An amount can't be negative.",
    tooPrecise: 'Use at most 2 decimals.',
    tooLarge: `Use at most ${maxWholeDigits} digits.`,
    otherCurrency: (mark: string, currency: string): string => `Enter the amount in ${currency}, not in ${mark}.`,
  },
  'zh-CN': {
    invalid: '请输入金额，例如 1,234.50。',
    negative: '金额不能为负。',
    tooPrecise: '最多 2 位小数。',
    tooLarge: `最多 ${maxWholeDigits} 位整数。`,
    otherCurrency: (mark: string, currency: string): string => `币种不符（${mark}），请输入 ${currency} 金额。`,
  },
};

/** Says what is wrong with a MoneyInput's value, if anything. An empty one is fine. */
export function useMoneyCheck(currency?: string): (value: string | null | undefined) => string | undefined {
  const text = useKitText(texts);
  return (value) => {
    if (!value || parseMoney(value, currency)) return undefined;
    const { figure, marks } = splitMoney(value);
    const foreign = marks.find((mark) => looksLikeCurrency(mark) && !canMean(mark, currency));
    if (currency && foreign && parseMoney(figure)) return text.otherCurrency(foreign, currency);
    const plain = figure.replaceAll(',', '');
    if (plain.startsWith('-')) return text.negative;
    if (/^\d*\.\d{3,}$/.test(plain)) return text.tooPrecise;
    return new RegExp(`^\\d{${maxWholeDigits + 1}}`).test(plain) ? text.tooLarge : text.invalid;
  };
}
