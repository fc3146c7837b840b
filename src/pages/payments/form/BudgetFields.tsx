import { ProForm } from '@ant-design/pro-components';
import type { BudgetLine } from '@contract/budgets';
import type { Reference } from '@contract/fields';
import type { UseQueryResult } from '@tanstack/react-query';
import { Flex, Form, Select, Typography } from 'antd';
import type { ReactElement } from 'react';
import { formatMoney } from '@/components/columns';
import { LoadFailure } from '@/components/LoadFailure';
import { MoneyInput, toCents, useMoneyRule } from '@/components/MoneyInput';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { ProjectSelect } from '@/widgets/ProjectSelect';
import styles from './form.module.css';
import type { PaymentValues } from './values';

interface BudgetFieldsProps {
  lines: UseQueryResult<BudgetLine[]>;
  /** Labels the saved line while the list of lines isn't available. */
  savedLine: Reference | undefined;
  /** Undefined while the field holds no amount. */
  amount: string | undefined;
}

/** The project, budget line and amount of a request. */
export function BudgetFields({ lines, savedLine, amount }: BudgetFieldsProps): ReactElement {
  const t = useTranslate();
  const { currency } = useMe().company;
  const moneyRule = useMoneyRule(currency);
  const form = Form.useFormInstance<PaymentValues>();
  const projectId = Form.useWatch('projectId', form);
  const lineId = Form.useWatch('budgetLineId', form);
  const line = lines.data?.find(({ id }) => id === lineId);
  const isOver = line && amount && toCents(amount) > toCents(line.remaining);
  const leftOn = ({ remaining }: BudgetLine): string =>
    t('payments.form.left', { amount: formatMoney(remaining, currency) });

  return (
    <>
      <ProForm.Item
        name="projectId"
        className={styles.wide}
        label={t('payments.field.project')}
        rules={[{ required: true, message: t('payments.form.project.required') }]}
      >
        <ProjectSelect allowClear={false} onChange={() => form.setFieldValue('budgetLineId', undefined)} />
      </ProForm.Item>
      <ProForm.Item
        name="budgetLineId"
        label={t('payments.field.budgetLine')}
        extra={lines.error ? <LoadFailure error={lines.error} onRetry={lines.refetch} /> : line && leftOn(line)}
        rules={[{ required: true, message: t('payments.form.line.required') }]}
      >
        <Select
          showSearch={{ optionFilterProp: 'label' }}
          loading={lines.isLoading}
          notFoundContent={
            !lines.isLoading && t(projectId ? 'payments.form.line.none' : 'payments.form.project.required')
          }
          options={lines.data?.map((option) => ({ value: option.id, label: option.title, left: leftOn(option) }))}
          labelRender={({ value, label }) => (!line && value === savedLine?.id ? savedLine.name : label)}
          optionRender={({ data }) => (
            <Flex justify="space-between" gap="small">
              <Typography.Text ellipsis>{data.label}</Typography.Text>
              <span className={styles.hint}>{data.left}</span>
            </Flex>
          )}
        />
      </ProForm.Item>
      <ProForm.Item
        name="amount"
        label={t('payments.field.amount')}
        extra={isOver && <Typography.Text type="danger">{t('payments.form.overBudget')}</Typography.Text>}
        rules={[{ required: true, message: t('budgetLines.amount.required') }, moneyRule]}
      >
        <MoneyInput currency={currency} suffix={currency} />
      </ProForm.Item>
    </>
  );
}
