import type { Session } from '@contract/auth';
import { Tag } from 'antd';
import Bowser from 'bowser';
import type { ReactElement } from 'react';
import { columnsFor } from '@/components/columns';
import { ListTable } from '@/components/ListTable';
import { useList } from '@/hooks/useList';
import { useMe } from '@/hooks/useMe';
import { useSignOut } from '@/hooks/useSignOut';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { Page } from '@/widgets/Page';
import { TwoLines } from '@/widgets/TwoLines';

const column = columnsFor<Session>();

function describeDevice({ userAgent, address }: Session): string {
  if (!userAgent) return address;
  const { browser, os } = Bowser.parse(userAgent);
  return [browser.name, os.name].filter(Boolean).join(' · ') || userAgent;
}

export default function SessionsPage(): ReactElement {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const signOut = useSignOut();
  const list = useList('GET /sessions');

  const columns = [
    column.custom('userAgent', {
      title: t('sessions.field.userAgent'),
      format: (_, session) => (
        <TwoLines
          text={describeDevice(session)}
          mark={session.current && <Tag color="geekblue">{t('sessions.current')}</Tag>}
          details={session.address}
        />
      ),
    }),
    column.dateTime('createdAt', { title: t('sessions.createdAt'), timeZone, width: 180 }),
    column.dateTime('lastSeenAt', { title: t('sessions.lastSeenAt'), timeZone, width: 180 }),
    column.actions({
      title: t('common.actions'),
      width: 92,
      actions: [
        {
          key: 'end',
          label: t('auth.signOut'),
          danger: true,
          confirm: (session) => ({
            title: t('sessions.end', { device: describeDevice(session), address: session.address }),
            okText: t('auth.signOut'),
          }),
          onClick: ({ id, current }) => (current ? signOut() : api('DELETE /sessions/:id', { params: { id } })),
        },
      ],
    }),
  ];

  return (
    <Page title={t('menu.sessions')} description={t('sessions.description')}>
      <ListTable list={list} columns={columns} minWidth={700} />
    </Page>
  );
}
