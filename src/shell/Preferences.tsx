import { MoonOutlined, SunOutlined, TranslationOutlined } from '@ant-design/icons';
import { setLocale, useIntl } from '@umijs/max';
import { Button } from 'antd';
import { type ReactElement, useEffect } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { useColorMode } from './ColorMode';

/** The switches for language and for light or dark. */
export function Preferences(): ReactElement {
  const t = useTranslate();
  const { locale } = useIntl();
  const { theme, setThemeMode } = useColorMode();
  const otherMode = theme === 'dark' ? 'light' : 'dark';

  useEffect(() => {
    document.documentElement.lang = locale;
  }, [locale]);

  return (
    <>
      <Button
        type="text"
        icon={<TranslationOutlined />}
        title={t('shell.otherLanguage')}
        aria-label={t('shell.otherLanguage')}
        onClick={() => setLocale(locale === 'zh-CN' ? 'en-US' : 'zh-CN', false)}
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
