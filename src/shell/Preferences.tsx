import { MoonOutlined, SunOutlined, TranslationOutlined } from '@ant-design/icons';
import { setLocale, useIntl } from '@umijs/max';
import { App, Button } from 'antd';
import { type ReactElement, useEffect } from 'react';
import { loadMessages } from '@/locales/loadMessages';
import { useTranslate } from '@/locales/useTranslate';
import { useColorMode } from './ColorMode';

/** The switches for language and for light or dark. */
export function Preferences(): ReactElement {
  const t = useTranslate();
  const { locale } = useIntl();
  const { theme, setThemeMode } = useColorMode();
  const { message } = App.useApp();
  const otherMode = theme === 'dark' ? 'light' : 'dark';

  useEffect(() => {
    document.documentElement.lang = locale;
  }, [locale]);

  function switchLanguage(): void {
    const other = locale === 'zh-CN' ? 'en-US' : 'zh-CN';
    loadMessages(other).then(
      () => setLocale(other, false),
      () => message.error(t('shell.otherLanguage.failed')),
    );
  }

  return (
    <>
      <Button
        type="text"
        icon={<TranslationOutlined />}
        title={t('shell.otherLanguage')}
        aria-label={t('shell.otherLanguage')}
        onClick={switchLanguage}
      />
      <Button
        type="text"
        icon={otherMode === 'dark' ? <MoonOutlined /> : <SunOutlined />}
        title={t(`shell.colorMode.${otherMode}`)}
        aria-label={t(`shell.colorMode.${otherMode}`)}
        onClick={() => setThemeMode(otherMode)}
      />
    </>
  );
}
