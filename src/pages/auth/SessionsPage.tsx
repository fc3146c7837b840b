import type { Session } from '@contract/auth';
import { Flex, Tag } from 'antd';
import Bowser from 'bowser';
import type { ReactElement } from 'react';
import { columnsFor } from '@/components/columns';
import { Ellipsis } from '@/components/Ellipsis';
import { ListTable } from '@/components/ListTable';
import { useList } from '@/hooks/useList';
import { useLogin } from '@/hooks/useLogin';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { Page } from '@/widgets/Page';

const column = columnsFor<Session>();

function describeDevice({ userAgent, address }: Session): string {
  if (!userAgent) return address;
  const { browser, os } = Bowser.parse(userAgent);
  return [browser.name, os.name].filter(Boolean).join(' · ') || userAgent;
}

export default function SessionsPage(): ReactElement {
  const t = useTranslate();
  const { timeZone } = useMe().company;
  const { logout } = useLogin();
  const list = useList('GET /sessions', { topics: ['sessions'] });

  const columns = [
    column.custom('userAgent', {
      title: t('sessions.field.userAgent'),
      format: (_, session) => (
        <Flex gap="small" align="center">
          <Ellipsis>{describeDevice(session)}</Ellipsis>
          {session.current && <Tag color="geekblue">{t('sessions.current')}</Tag>}
        </Flex>
      ),
    }),
    column.text('address', { title: t('sessions.field.address'), width: 160 }),
    column.dateTime('createdAt', { title: t('sessions.createdAt'), timeZone, width: 180 }),
    column.dateTime('lastSeenAt', { title: t('sessions.lastSeenAt'), timeZone, width: 180 }),
    column.actions({
      title: t('common.actions'),
      width: 100,
      fixed: 'right',
      actions: [
        {
          key: 'end',
          label: t('auth.signOut'),
          danger: true,
          confirm: (session) => ({
            title: t('sessions.end', { device: describeDevice(session), address: session.address }),
            okText: t('auth.signOut'),
          }),
          onClick: ({ id, current }) => (current ? logout() : api('DELETE /sessions/:id', { params: { id } })),
        },
      ],
    }),
  ];

  return (
    <Page title={t('menu.sessions')} description={t('sessions.description')}>
      <ListTable list={list} columns={columns} minWidth={880} />
    </Page>
  );
}
