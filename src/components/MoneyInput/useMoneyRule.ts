import type { FormRule } from 'antd';
import { useMoneyCheck } from './useMoneyCheck';

/** For the Form.Item around a MoneyInput: stops the submit while the text is invalid, and says why. */
export function useMoneyRule(currency?: string): FormRule {
  const check = useMoneyCheck(currency);
  return {
    async validator(_, value: string | null | undefined) {
      const problem = check(value);
      if (problem) throw new Error(problem);
    },
  };
}
