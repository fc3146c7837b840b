export { MoneyInput, type MoneyInputProps } from './MoneyInput';
export { parseMoney, sumMoney, toCents } from './money';
export { useMoneyCheck } from './useMoneyCheck';
export { useMoneyRule } from './useMoneyRule';
