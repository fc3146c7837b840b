import { BlockOutlined, LaptopOutlined, LogoutOutlined, UserOutlined } from '@ant-design/icons';
import { history, useAccess } from '@umijs/max';
import { App, Button, Dropdown, Flex, type MenuProps } from 'antd';
import type { ReactElement } from 'react';
import { useMe } from '@/hooks/useMe';
import { useSignOut } from '@/hooks/useSignOut';
import { useTranslate } from '@/locales/useTranslate';
import { PersonAvatar } from '@/widgets/PersonAvatar';
import { Bell } from './notifications/Bell';
import { PaletteButton } from './PaletteButton';
import { Preferences } from './Preferences';
import styles from './shell.module.css';
import { useTabsSwitch } from './tabs/useTabsSwitch';

export function AccountMenu({ isMobile }: { isMobile?: boolean }): ReactElement {
  const t = useTranslate();
  const me = useMe();
  const { canReadPeople } = useAccess();
  const signOut = useSignOut();
  const { message } = App.useApp();
  const tabsSwitch = useTabsSwitch();

  const items: MenuProps['items'] = [
    canReadPeople
      ? {
          key: 'profile',
          icon: <UserOutlined />,
          label: t('shell.profile'),
          onClick: () => history.push(`/people/${me.id}`),
        }
      : null,
    {
      key: 'sessions',
      icon: <LaptopOutlined />,
      label: t('menu.sessions'),
      onClick: () => history.push('/user/sessions'),
    },
    isMobile ? null : { ...tabsSwitch, icon: <BlockOutlined /> },
    { type: 'divider' },
    {
      key: 'logout',
      icon: <LogoutOutlined />,
      label: t('auth.signOut'),
      onClick: () => signOut().catch((error: Error) => message.error(error.message)),
    },
  ];

  return (
    <Flex align="center" gap={4} className={styles.tools}>
      <PaletteButton />
      <Bell />
      <Preferences onSwitch={(failure) => failure && message.error(failure)} />
      <Dropdown menu={{ items }} trigger={['click']} placement="bottomRight" autoFocus>
        <Button type="text" aria-label={t('shell.account', { name: me.name })} aria-haspopup="menu">
          <PersonAvatar person={me} size={24} />
          <span className={styles.accountName}>{me.name}</span>
        </Button>
      </Dropdown>
    </Flex>
  );
}
