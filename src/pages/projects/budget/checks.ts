import type { WholeBudget } from '@contract/budgets';
import { getIntl } from '@umijs/max';
import type { FormRule } from 'antd';
import { parseMoney } from '@/components/MoneyInput';
import { currentLanguage } from '@/locales/language';
import type { MessageKey, Translate } from '@/locales/useTranslate';
import type { LineValues } from './lines';

/** Validates a line before it is sent. The server checks it again. */
export const lineChecks = {
  title: ({ title }) => (title.trim() ? undefined : 'budgetLines.title.required'),
  amount: ({ amount }) => (parseMoney(amount) === amount ? undefined : 'budgetLines.amount.required'),
} satisfies Record<string, (line: LineValues) => MessageKey | undefined>;

const checkedFields = Object.keys(lineChecks) as (keyof typeof lineChecks)[];

/** For the Form.Item around BudgetField. It waits for the submit, as every new line starts out unfinished. */
export const validateBudget: FormRule = {
  validateTrigger: 'onSubmit',
  async validator(_, lines: WholeBudget = []) {
    const t: Translate = (id, values) => getIntl(currentLanguage()).formatMessage({ id }, values);
    for (const [index, line] of lines.entries()) {
      const faulty = checkedFields.filter((field) => lineChecks[field](line));
      if (faulty.length === 0) continue;
      const fields = faulty.map((field) => t(`budgetLines.field.${field}`)).join(t('common.listSeparator'));
      const title = line.title.trim() || t('budgetLines.untitled');
      throw new Error(t('budgetLines.unfinished', { number: index + 1, title, fields }));
    }
  },
};
