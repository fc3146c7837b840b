import { keepPreviousData } from '@tanstack/react-query';
import { useDebounce } from 'ahooks';
import { Card } from 'antd';
import type { ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { Chain } from '@/widgets/approvals/Chain';
import { Loaded } from '@/widgets/Loaded';
import styles from './form.module.css';

function ChainFor({ amount }: { amount: string }): ReactElement {
  const settled = useDebounce(amount, { wait: 200 });
  const chain = useApiQuery(
    'GET /payments/chain',
    { query: { amount: settled } },
    { placeholderData: keepPreviousData },
  );
  return <Loaded from={chain}>{(steps) => <Chain steps={steps} />}</Loaded>;
}

export function ChainPreview({ amount }: { amount: string | undefined }): ReactElement {
  const t = useTranslate();
  return (
    <Card title={t('approvals.chain')}>
      <div className={styles.chain}>
        <span className={styles.hint}>{t(amount ? 'payments.chain.afterFinance' : 'payments.chain.needsAmount')}</span>
        {amount && <ChainFor amount={amount} />}
      </div>
    </Card>
  );
}
