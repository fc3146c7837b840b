import { useParams } from '@umijs/max';
import type { ReactElement } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useTranslate } from '@/locales/useTranslate';
import { isRefused } from '@/services/ApiError';
import { ChainCard } from '@/widgets/approvals/ChainCard';
import { TimelineCard } from '@/widgets/approvals/TimelineCard';
import { DeadEnd } from '@/widgets/DeadEnd';
import { Loaded } from '@/widgets/Loaded';
import { Page } from '@/widgets/Page';
import { ActionBar } from './detail/ActionBar';
import styles from './detail/detail.module.css';
import { FactsCard } from './detail/FactsCard';
import { Notices } from './detail/Notices';
import { ReceiptsCard } from './detail/receipts/ReceiptsCard';
import { ChangesCard } from './detail/rounds/ChangesCard';
import { RoundsCard } from './detail/rounds/RoundsCard';

export default function PaymentPage(): ReactElement {
  const t = useTranslate();
  const id = Number(useParams().id);
  const payment = useApiQuery('GET /payments/:id', { params: { id } });
  const request = { type: 'payments', id } as const;

  if (isRefused(payment.error)) return <DeadEnd status={404} />;
  return (
    <Page
      backTo="/payments"
      title={t('payments.title', { id })}
      actions={payment.data && <ActionBar payment={payment.data} />}
    >
      <Loaded from={payment}>
        {(loaded) => (
          <>
            <Notices payment={loaded} />
            <div className={styles.columns}>
              <div>
                <ChangesCard payment={loaded} />
                <FactsCard payment={loaded} />
                <ReceiptsCard payment={loaded} />
                <RoundsCard payment={loaded} />
              </div>
              <div>
                <ChainCard
                  request={request}
                  approval={loaded}
                  hint={loaded.status === 'approval' ? undefined : t('payments.chain.afterFinance')}
                />
                <TimelineCard request={request} approval={loaded} />
              </div>
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}
