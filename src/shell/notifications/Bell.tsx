import { BellOutlined } from '@ant-design/icons';
import { useIntl } from '@umijs/max';
import { useUpdateEffect } from 'ahooks';
import { Badge, Button } from 'antd';
import { lazy, type ReactElement, Suspense, useState } from 'react';
import { useApiQuery } from '@/hooks/useApiQuery';
import { currentLanguage } from '@/locales/language';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';

const NotificationDrawer = lazy(async () => ({ default: (await import('./NotificationDrawer')).NotificationDrawer }));

export function Bell(): ReactElement {
  const t = useTranslate();
  const [isOpen, setOpen] = useState(false);
  const unread = useApiQuery('GET /notifications/unread').data?.unread ?? 0;
  const label = unread > 0 ? t('notifications.unread', { count: unread }) : t('notifications.title');

  // Mail follows the language of the pages. If this fails, the next sign-in sets it.
  useUpdateEffect(() => {
    api('PATCH /notifications/preferences', { body: { language: currentLanguage() } }).catch(() => undefined);
  }, [useIntl().locale]);

  return (
    <>
      <Button
        type="text"
        icon={
          <Badge count={unread} size="small" offset={[-1, -3]} styles={{ indicator: { paddingInline: 3 } }} title="">
            <BellOutlined style={{ fontSize: 16 }} />
          </Badge>
        }
        title={label}
        aria-label={label}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      />
      <Suspense>{isOpen && <NotificationDrawer onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
