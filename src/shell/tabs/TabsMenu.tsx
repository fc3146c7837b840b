import { DownOutlined } from '@ant-design/icons';
import { Button, Dropdown, type MenuProps } from 'antd';
import { memo, type ReactElement } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { getOpenPages } from '@/services/pages/openPages';
import { hiddenPaths, useClosePages } from './useClosePages';
import { useTabsSwitch } from './useTabsSwitch';

export const TabsMenu = memo(function TabsMenu(): ReactElement {
  const t = useTranslate();
  const close = useClosePages();
  const items: MenuProps['items'] = [
    { key: 'this', label: t('tabs.closeThis'), onClick: () => close([getOpenPages().shownPath]) },
    { key: 'others', label: t('tabs.closeOthers'), onClick: () => close(hiddenPaths()) },
    { key: 'all', label: t('tabs.closeAll'), onClick: () => close(getOpenPages().pages.map(({ path }) => path)) },
    { type: 'divider' },
    useTabsSwitch(),
  ];
  return (
    <Dropdown autoFocus menu={{ items }} trigger={['click']} placement="bottomRight">
      <Button type="text" size="small" icon={<DownOutlined />} aria-label={t('tabs.menu')} aria-haspopup="menu" />
    </Dropdown>
  );
});
