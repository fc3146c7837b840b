import { Access, useAccess } from '@umijs/max';
import { Card, Flex, Typography } from 'antd';
import type { ReactElement } from 'react';
import { useMe } from '@/hooks/useMe';
import { useTranslate } from '@/locales/useTranslate';
import { GrantList } from '@/widgets/GrantList';
import { Page } from '@/widgets/Page';
import { PersonAvatar } from '@/widgets/PersonAvatar';
import { RoleTags } from '@/widgets/RoleTags';
import { SmsFailureAlert } from './SmsFailureAlert';

export default function HomePage(): ReactElement {
  const t = useTranslate();
  const me = useMe();
  const { canManageSettings } = useAccess();

  return (
    <Page title={t('home.greeting', { name: me.name })}>
      <Access accessible={canManageSettings}>
        <SmsFailureAlert />
      </Access>
      <Card>
        <Flex gap="middle" align="center">
          <PersonAvatar person={me} size={56} />
          <Flex vertical gap="small">
            <Typography.Text>
              {[me.company.name, me.department?.name, me.title].filter(Boolean).join(' · ')}
            </Typography.Text>
            <RoleTags roles={me.roles} />
          </Flex>
        </Flex>
      </Card>
      <Card title={t('home.access')}>
        <GrantList grants={me.grants} />
      </Card>
    </Page>
  );
}
