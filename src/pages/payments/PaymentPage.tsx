import { useParams } from '@umijs/max';
import type { ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { DeadEnd } from '@/widgets/DeadEnd';
import { Loaded } from '@/widgets/Loaded';
import { Page } from '@/widgets/Page';
import { ActionBar } from './detail/ActionBar';
import { ChainCard } from './detail/ChainCard';
import styles from './detail/detail.module.css';
import { FactsCard } from './detail/FactsCard';
import { Notices } from './detail/Notices';
import { ReceiptsCard } from './detail/receipts/ReceiptsCard';
import { TimelineCard } from './detail/TimelineCard';
import { usePayment } from './detail/usePayment';

export default function PaymentPage(): ReactElement {
  const t = useTranslate();
  const id = Number(useParams().id);
  const payment = usePayment(id);

  if (payment.isRefused) return <DeadEnd status={404} />;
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
                <FactsCard payment={loaded} />
                <ReceiptsCard payment={loaded} />
              </div>
              <div>
                {loaded.chain.length > 0 && <ChainCard payment={loaded} />}
                <TimelineCard payment={loaded} />
              </div>
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}
