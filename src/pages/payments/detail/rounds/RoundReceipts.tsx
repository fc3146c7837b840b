import type { Submission } from '@contract/payments';
import { Tag } from 'antd';
import type { ReactElement } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { useTranslate } from '@/locales/useTranslate';
import { urlOf } from '@/services/api';
import { downloadFile } from '@/services/files';
import styles from './rounds.module.css';

export interface RoundReceiptsProps {
  paymentId: number;
  receipts: Submission['receipts'];
  /** Marks the files that the other round lacks. Content decides, as a replacement may have the same name. */
  against?: { receipts: Submission['receipts']; mark: string };
}

export function RoundReceipts({ paymentId, receipts, against }: RoundReceiptsProps): ReactElement {
  const t = useTranslate();
  return (
    <ul className={styles.receipts}>
      {receipts.map(({ id, name, sha256 }) => (
        <li key={id}>
          <ActionButton
            type="link"
            size="small"
            aria-label={t('payments.receipt.download', { name })}
            onClick={() => downloadFile(urlOf('GET /payments/:id/receipts/:fileId', { id: paymentId, fileId: id }))}
          >
            {name}
          </ActionButton>
          {against?.receipts.every((other) => other.sha256 !== sha256) && <Tag>{against.mark}</Tag>}
        </li>
      ))}
    </ul>
  );
}
