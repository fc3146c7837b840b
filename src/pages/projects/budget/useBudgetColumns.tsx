import { LockOutlined } from '@ant-design/icons';
import type { BudgetLine } from '@contract/budgets';
import { budgetCategories } from '@contract/choices';
import { budgetLimits, textLimits } from '@contract/limits';
import { useMemoizedFn } from 'ahooks';
import { Flex, Input, Select, Tag } from 'antd';
import { useMemo } from 'react';
import { formatMoney, orEmptyMark } from '@/components/columns';
import type { EditableColumn } from '@/components/EditableTable';
import { MoneyInput, toCents, useMoneyCheck } from '@/components/MoneyInput';
import { TagList } from '@/components/TagList';
import { useMe } from '@/hooks/useMe';
import { currentLanguage } from '@/locales/language';
import { type MessageKey, useTranslate } from '@/locales/useTranslate';
import { DayInput } from '@/widgets/DayInput';
import styles from './budget.module.css';
import { lineChecks } from './checks';
import { amountOf, type LineValues } from './lines';

const afterEveryDay = '9999';

const uses = ['committed', 'paid', 'remaining'] as const;

export function useBudgetColumns(showsUse: boolean): EditableColumn<BudgetLine, LineValues>[] {
  const t = useTranslate();
  const { currency } = useMe().company;
  const checkMoney = useMemoizedFn(useMoneyCheck(currency));

  return useMemo(() => {
    const { compare } = new Intl.Collator(currentLanguage(), { numeric: true });
    const say = (key: MessageKey | undefined): string | undefined => key && t(key);
    const categoryOf = ({ category }: Pick<LineValues, 'category'>): string =>
      t(`budgetLines.field.category.${category}`);
    const categories = budgetCategories.map((category) => ({ value: category, label: categoryOf({ category }) }));
    const lock = (
      <LockOutlined
        className={styles.lock}
        aria-label={t('budgetLines.field.locked')}
        title={t('budgetLines.lockedHint')}
      />
    );

    const columnsOfUse = uses.map(
      (key): EditableColumn<BudgetLine, LineValues> => ({
        key,
        title: t(`budgetLines.${key}`),
        width: 108,
        align: 'right',
        render: (_, saved) => <span className={styles.figures}>{orEmptyMark(saved?.[key], formatMoney)}</span>,
      }),
    );

    return [
      {
        key: 'title',
        title: t('budgetLines.field.title'),
        savesOnEnter: true,
        render: ({ title, locked }) => (
          <>
            {title} {locked && lock}
          </>
        ),
        edit: ({ title, locked }, change, control) => (
          <Input
            {...control}
            autoComplete="off"
            maxLength={textLimits.name}
            suffix={locked ? lock : <span />}
            value={title}
            // A cell copied from a spreadsheet may bring a tab.
            onChange={({ target }) => change({ title: target.value.replace(/\p{Cc}/gu, ' ') })}
          />
        ),
        validate: (line) => say(lineChecks.title(line)),
        compare: (a, b) => compare(a.title, b.title),
      },
      {
        key: 'category',
        title: t('budgetLines.field.category'),
        width: showsUse ? 120 : 136,
        render: categoryOf,
        edit: (line, change, control) => (
          <Select
            {...control}
            options={categories}
            value={line.category}
            onChange={(category) => change({ category })}
          />
        ),
        compare: (a, b) => compare(categoryOf(a), categoryOf(b)),
      },
      {
        key: 'amount',
        title: t('budgetLines.field.amount'),
        width: showsUse ? 128 : 168,
        align: 'right',
        savesOnEnter: true,
        render: ({ amount }) => <span className={styles.figures}>{orEmptyMark(amount, formatMoney)}</span>,
        edit: (line, change, control) => (
          <MoneyInput
            {...control}
            currency={currency}
            value={line.amount || null}
            onChange={(amount) => change({ amount: amount ?? '' })}
          />
        ),
        validate: (line) => checkMoney(line.amount) ?? say(lineChecks.amount(line)),
        compare: (a, b) => Number(toCents(amountOf(a)) - toCents(amountOf(b))),
      },
      ...(showsUse ? columnsOfUse : []),
      {
        key: 'dueOn',
        title: t('budgetLines.field.dueOn'),
        width: showsUse ? 144 : 160,
        render: ({ dueOn }) => <span className={styles.figures}>{orEmptyMark(dueOn)}</span>,
        edit: (line, change, control) => (
          <DayInput {...control} value={line.dueOn} onChange={(dueOn) => change({ dueOn })} />
        ),
        compare: (a, b) => compare(a.dueOn ?? afterEveryDay, b.dueOn ?? afterEveryDay),
      },
      {
        key: 'tags',
        title: t('budgetLines.field.tags'),
        width: showsUse ? 136 : 216,
        render: (line) =>
          orEmptyMark(line.tags, (tags) => (
            <Flex wrap gap={4}>
              {tags.map((tag) => (
                <Tag key={tag} className={styles.tag}>
                  {tag}
                </Tag>
              ))}
            </Flex>
          )),
        edit: (line, change, control) => (
          <TagList
            {...control}
            maxCount={budgetLimits.tags}
            maxLength={budgetLimits.tagLength}
            value={line.tags}
            onChange={(tags) => change({ tags })}
          />
        ),
      },
    ];
  }, [t, checkMoney, currency, showsUse]);
}
