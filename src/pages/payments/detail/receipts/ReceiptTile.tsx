import { DownloadOutlined } from '@ant-design/icons';
import type { Receipt } from '@contract/payments';
import { Link } from '@umijs/max';
import { Image, Spin } from 'antd';
import { type ReactElement, useState } from 'react';
import { ActionButton } from '@/components/ActionButton';
import { formatBytes } from '@/components/Upload';
import { useTranslate } from '@/locales/useTranslate';
import { urlOf } from '@/services/api';
import { downloadFile } from '@/services/files';
import styles from './receipts.module.css';
import { maxPreviewPages, usePages } from './usePages';

export function ReceiptTile({ paymentId, receipt }: { paymentId: number; receipt: Receipt }): ReactElement {
  const t = useTranslate();
  const { name, size, mediaType, alsoOn } = receipt;
  const url = urlOf('GET /payments/:id/receipts/:fileId', { id: paymentId, fileId: receipt.id });
  // Undefined until it is first opened.
  const [isOpen, setOpen] = useState<boolean>();
  const [isBroken, setBroken] = useState(false);
  const { pages, pageCount, hasGaps, hasFailed } = usePages(url, mediaType, isOpen !== undefined);

  return (
    <li className={styles.tile}>
      {pages[0] && !isBroken ? (
        <button type="button" className={styles.preview} onClick={() => setOpen(true)}>
          <img src={pages[0]} alt={t('payments.receipt.view', { name })} onError={() => setBroken(true)} />
        </button>
      ) : (
        <div className={styles.preview}>{hasFailed || isBroken ? t('payments.receipt.noPreview') : <Spin />}</div>
      )}
      <Image.PreviewGroup
        items={pages.map((src) => ({ src, alt: name }))}
        preview={{ open: isOpen === true, onOpenChange: setOpen }}
      />
      <div className={styles.caption}>
        <div>
          {name}
          <small>
            {formatBytes(size)}
            {pageCount > 1 && ` · ${t('payments.receipt.pages', { count: pageCount })}`}
          </small>
          {pageCount > maxPreviewPages && <small>{t('payments.receipt.cut', { count: maxPreviewPages })}</small>}
        </div>
        <ActionButton
          type="text"
          icon={<DownloadOutlined />}
          title={t('payments.receipt.download', { name })}
          aria-label={t('payments.receipt.download', { name })}
          onClick={() => downloadFile(url)}
        />
      </div>
      {hasGaps && <p className={styles.warning}>{t('payments.receipt.gaps')}</p>}
      {alsoOn.length > 0 && (
        <p className={styles.warning}>
          {t('payments.receipt.alsoOn')}
          {alsoOn.map((id) => (
            <Link key={id} to={`/payments/${id}`}>
              #{id}
            </Link>
          ))}
        </p>
      )}
    </li>
  );
}
