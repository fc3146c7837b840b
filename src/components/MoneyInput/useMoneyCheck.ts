import { useKitMessages } from '../locale';
import { canMean, looksLikeCurrency } from './currency';
import { maxWholeDigits, parseMoney, splitMoney } from './money';

/** Says what is wrong with a MoneyInput's value, if anything. An empty one is fine. */
export function useMoneyCheck(currency?: string): (value: string | null | undefined) => string | undefined {
  const t = useKitMessages();
  return (value) => {
    if (!value || parseMoney(value, currency)) return undefined;
    const { figure, marks } = splitMoney(value);
    const foreign = marks.find((mark) => looksLikeCurrency(mark) && !canMean(mark, currency));
    if (currency && foreign && parseMoney(figure)) return t('moneyInput.otherCurrency', { mark: foreign, currency });
    const plain = figure.replaceAll(',', '');
    if (plain.startsWith('-')) return t('moneyInput.negative');
    if (/^\d*\.\d{3,}$/.test(plain)) return t('moneyInput.tooPrecise');
    return new RegExp(`^\\d{${maxWholeDigits + 1}}`).test(plain)
      ? t('moneyInput.tooLarge', { digits: maxWholeDigits })
      : t('moneyInput.invalid');
  };
}
