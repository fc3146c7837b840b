import { type DemoInfo, demoPath } from '@contract/demo';
import { Link } from '@umijs/max';
import { useRequest } from 'ahooks';
import { Card, Empty, Typography } from 'antd';
import type { ReactElement, ReactNode } from 'react';
import { formatDateTime } from '@/components/columns';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { request } from '@/services/client';
import { Page } from '@/widgets/Page';

/** The demo's links have no host, and stand on lines of their own. */
function withLinks(text: string): ReactNode[] {
  return text.split(/^(\/\S+)$/m).map((part, index) =>
    index % 2 ? (
      // biome-ignore lint/suspicious/noArrayIndexKey: a mail never changes.
      <Link key={index} to={part}>
        {part}
      </Link>
    ) : (
      part
    ),
  );
}

/** In development only: the mail that would have gone out, to anybody. */
export default function MailPage(): ReactElement {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  // It fails when `max dev` talks to a real server, which has no demo to show.
  const { data } = useRequest(() => request<DemoInfo>(demoPath), { pollingInterval: 2000, onError: () => undefined });

  return (
    <Page title={t('menu.demoMail')} description={t('mail.demo.description')}>
      {!data?.mail.length && <Empty description={t('mail.demo.none')} />}
      {data?.mail.map(({ id, at, to, subject, text }) => (
        <Card key={id} size="small">
          <Card.Meta title={subject} description={`${to} · ${formatDateTime(at, timeZone)}`} />
          <Typography.Paragraph style={{ margin: '12px 0 0', whiteSpace: 'pre-wrap' }}>
            {withLinks(text)}
          </Typography.Paragraph>
        </Card>
      ))}
    </Page>
  );
}
