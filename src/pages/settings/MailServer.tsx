import type { MailFailure } from '@contract/notifications';
import { keepPreviousData } from '@tanstack/react-query';
import { useRequest } from 'ahooks';
import { Alert, Button, Card, Flex, Input, Pagination, Space, Typography } from 'antd';
import { type ReactElement, useState } from 'react';
import { formatDateTime } from '@/components/columns';
import { useApiQuery } from '@/hooks/useApiQuery';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { ApiError } from '@/services/ApiError';
import { api } from '@/services/api';
import { Loaded } from '@/widgets/Loaded';

const pageSize = 5;

function MailTest({ ownAddress }: { ownAddress: string | null }): ReactElement {
  const t = useTranslate();
  const [address, setAddress] = useState(ownAddress ?? '');
  const sendTo = (to: string): Promise<string> => api('POST /mail/test', { body: { address: to } }).then(() => to);
  const { data: sentTo, error, loading, run } = useRequest(sendTo, { manual: true, onError: () => undefined });
  const cause = (error instanceof ApiError && error.details.fields?.address) || error?.message;

  return (
    <>
      <Space.Compact block style={{ maxWidth: 480 }}>
        <Input
          type="email"
          aria-label={t('mail.test.address')}
          placeholder={t('mail.test.address')}
          value={address}
          onChange={({ target }) => setAddress(target.value)}
        />
        <Button loading={loading} onClick={() => run(address.trim())}>
          {t('mail.test.send')}
        </Button>
      </Space.Compact>
      {!loading && error && <Alert type="error" showIcon title={cause} />}
      {!loading && !error && sentTo && (
        <Alert type="success" showIcon title={t('mail.test.sent', { address: sentTo })} />
      )}
    </>
  );
}

function Failure({ person, address, reason, tries, firstAt, retryAt }: MailFailure): ReactElement {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const since = t('mail.failure.tries', { tries, time: formatDateTime(firstAt, timeZone) });
  const next = retryAt
    ? t('mail.failure.retry', { time: formatDateTime(retryAt, timeZone) })
    : t('mail.failure.givenUp');
  return (
    <Alert
      type={retryAt ? 'warning' : 'error'}
      showIcon
      style={{ overflowWrap: 'anywhere' }}
      title={`${person.name} <${address}>`}
      description={
        <>
          <div>{reason}</div>
          <div>{`${since} ${next}`}</div>
        </>
      }
    />
  );
}

function MailFailures(): ReactElement {
  const t = useTranslate();
  const [page, setPage] = useState(1);
  const failures = useApiQuery(
    'GET /mail/failures',
    { query: { page, pageSize } },
    { placeholderData: keepPreviousData },
  );
  return (
    <Loaded from={failures}>
      {({ items, total }) => (
        <>
          <Typography.Text type="secondary">{t('mail.failures', { count: total })}</Typography.Text>
          {items.map((failure) => (
            <Failure key={failure.person.id} {...failure} />
          ))}
          <Pagination
            simple
            hideOnSinglePage
            showSizeChanger={false}
            current={page}
            pageSize={pageSize}
            total={total}
            onChange={setPage}
          />
        </>
      )}
    </Loaded>
  );
}

export function MailServer(): ReactElement {
  const t = useTranslate();
  const preferences = useApiQuery('GET /notifications/preferences');
  return (
    <Card title={t('mail.title')}>
      <Loaded from={preferences}>
        {({ isMailSetUp, address }) =>
          isMailSetUp ? (
            <Flex vertical gap="small">
              <MailTest ownAddress={address} />
              <MailFailures />
            </Flex>
          ) : (
            <Typography.Text type="secondary">{t('mail.howToSetUp')}</Typography.Text>
          )
        }
      </Loaded>
    </Card>
  );
}
