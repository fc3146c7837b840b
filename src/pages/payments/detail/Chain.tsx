import { CheckOutlined } from '@ant-design/icons';
import type { ChainStep } from '@contract/payments';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import styles from './Chain.module.css';

export function Chain({ steps }: { steps: ChainStep[] }): ReactElement {
  const t = useTranslate();
  return (
    <ol className={styles.chain} aria-label={t('payments.chain')}>
      {steps.map(({ approver, department, delegates, state }, index) => {
        const names = delegates.map(({ name }) => name).join(t('common.listSeparator'));
        return (
          <li key={`${approver?.id}/${department?.id}`} data-state={state}>
            <span aria-hidden className={styles.mark}>
              {state === 'approved' ? <CheckOutlined /> : index + 1}
            </span>
            <div>
              {approver?.name ?? t('payments.chain.fallback')}
              <small>{approver ? department?.name : t('payments.chain.fallback.why')}</small>
              {names && state !== 'approved' && <small>{t('payments.chain.delegates', { names })}</small>}
            </div>
            {state !== 'ahead' && <small>{t(`payments.chain.${state}`)}</small>}
          </li>
        );
      })}
    </ol>
  );
}
