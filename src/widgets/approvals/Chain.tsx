import { CheckOutlined } from '@ant-design/icons';
import type { ChainStep } from '@contract/approvals';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './Chain.module.css';
import { useApproverName } from './useApproverName';

export function Chain({ steps }: { steps: ChainStep[] }): ReactElement {
  const t = useTranslate();
  const nameOf = useApproverName();

  function describe({ approver, role, department }: ChainStep): string | undefined {
    if (approver) return department?.name;
    return t(role ? 'approvals.chain.role' : 'approvals.chain.fallback.why');
  }

  function whoElse({ approver, delegates, decidedBy }: ChainStep): string | undefined {
    if (decidedBy?.id === approver?.id && decidedBy) return undefined;
    if (decidedBy) return t(approver ? 'approvals.chain.byDelegate' : 'approvals.chain.by', { name: decidedBy.name });
    const names = delegates.map(({ name }) => name).join(t('common.listSeparator'));
    return names && t('approvals.chain.delegates', { names });
  }

  return (
    <ol className={styles.chain} aria-label={t('approvals.chain')}>
      {steps.map((step, index) => (
        <li key={step.id ?? index} data-state={step.state}>
          <span aria-hidden className={styles.mark}>
            {step.state === 'approved' ? <CheckOutlined /> : index + 1}
          </span>
          <div>
            {nameOf(step)}
            <small>{describe(step)}</small>
            <small>{whoElse(step)}</small>
          </div>
          {step.state !== 'ahead' && <small>{t(`approvals.chain.${step.state}`)}</small>}
        </li>
      ))}
    </ol>
  );
}
