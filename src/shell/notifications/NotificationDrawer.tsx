import type { Notification } from '@contract/notifications';
import { keepPreviousData } from '@tanstack/react-query';
import { Link } from '@umijs/max';
import { Badge, Drawer, Empty, Pagination } from 'antd';
import { type ReactElement, useState } from 'react';
import { ActionButton, useAction } from '@/components/ActionButton';
import { formatDateTime } from '@/components/columns';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { Loaded } from '@/widgets/Loaded';
import { MailChoice } from './MailChoice';
import styles from './notifications.module.css';

const pageSize = 20;

function Item({ notification, onOpen }: { notification: Notification; onOpen(): void }): ReactElement {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const { text, about, link, createdAt, isRead } = notification;
  return (
    <li>
      <Link to={link} onClick={onOpen} className={styles.item} data-read={isRead}>
        {!isRead && <Badge status="error" role="img" aria-label={t('notifications.new')} className={styles.dot} />}
        <strong>{text}</strong>
        <span>{about}</span>
        <time dateTime={createdAt}>{formatDateTime(createdAt, timeZone).slice(0, -3)}</time>
      </Link>
    </li>
  );
}

export function NotificationDrawer({ onClose }: { onClose(): void }): ReactElement {
  const t = useTranslate();
  const [page, setPage] = useState(1);
  const { run } = useAction();
  const list = useApiQuery('GET /notifications', { query: { page, pageSize } }, { placeholderData: keepPreviousData });
  const markAsRead = (ids?: number[]): Promise<null> => api('POST /notifications/read', { body: { ids } });

  function open({ id, isRead }: Notification): void {
    if (!isRead) void run(() => markAsRead([id]));
    onClose();
  }

  return (
    <Drawer
      open
      onClose={onClose}
      size={400}
      title={t('notifications.title')}
      extra={
        Boolean(list.data?.unread) && (
          <ActionButton type="text" size="small" onClick={() => markAsRead()}>
            {t('notifications.markAll')}
          </ActionButton>
        )
      }
      classNames={{ body: styles.body }}
      footer={<MailChoice />}
    >
      <Loaded from={list}>
        {({ items, total }) =>
          total === 0 ? (
            <Empty image={Empty.PRESENTED_IMAGE_SIMPLE} description={t('notifications.none')} />
          ) : (
            <>
              <ul className={styles.list}>
                {items.map((item) => (
                  <Item key={item.id} notification={item} onOpen={() => open(item)} />
                ))}
              </ul>
              <Pagination
                simple
                hideOnSinglePage
                align="center"
                showSizeChanger={false}
                current={page}
                pageSize={pageSize}
                total={total}
                onChange={setPage}
              />
            </>
          )
        }
      </Loaded>
    </Drawer>
  );
}
