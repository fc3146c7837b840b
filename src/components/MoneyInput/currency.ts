/** What people write beside an amount, apart from the signs and names that `Intl` knows. */
const everydayMarks: Record<string, string[]> = {
  CNY: ['元', '圆', '块', 'RMB'],
  HKD: ['元', '港币'],
  JPY: ['円'],
  TWD: ['元'],
};

function marksOf(currency: string): string[] {
  const marks = ['en-US', 'zh-CN'].flatMap((locale) =>
    (['symbol', 'narrowSymbol', 'name'] as const).flatMap((currencyDisplay) =>
      new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay })
        .formatToParts(1)
        .flatMap(({ type, value }) => (type === 'currency' ? [value] : [])),
    ),
  );
  return [currency, ...marks, ...(everydayMarks[currency] ?? [])].map((mark) => mark.normalize('NFKC').toUpperCase());
}

/** Whether `mark`, such as `¥`, `元` or `usd`, can mean `currency`. Without a currency, any sign matches. */
export function canMean(mark: string, currency: string | undefined): boolean {
  return currency ? marksOf(currency).includes(mark.toUpperCase()) : /^[\p{Sc}元]$/u.test(mark);
}

/** False for a multiplier such as `k` or `万元`, and for a typo. */
export function looksLikeCurrency(mark: string): boolean {
  return /\p{Sc}|^[a-z]{3}$|^[^十百千万亿]?[元円]$|币$/iu.test(mark);
}
