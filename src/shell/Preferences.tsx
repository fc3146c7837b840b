import { MoonOutlined, SunOutlined, TranslationOutlined } from '@ant-design/icons';
import { setLocale, useIntl } from '@umijs/max';
import { Button } from 'antd';
import { type ReactElement, useEffect } from 'react';
import { loadMessages, shellMessagesOf } from '@/locales/loadMessages';
import { useTranslate } from '@/locales/useTranslate';
import { type Language, languages } from '../../locales/languages';
import { useColorMode } from './ColorMode';

interface PreferencesProps {
  /** Called after each try to switch the language, with a text if it has failed. */
  onSwitch(failure?: string): void;
}

/** The switches for language and for light or dark. */
export function Preferences({ onSwitch }: PreferencesProps): ReactElement {
  const t = useTranslate();
  const { locale } = useIntl();
  const { theme, setThemeMode } = useColorMode();
  const otherMode = theme === 'dark' ? 'light' : 'dark';
  // The button goes through the languages in turn, and offers each in its own words.
  const next = languages[(languages.indexOf(locale as Language) + 1) % languages.length] as Language;
  const inNext = shellMessagesOf(next);

  useEffect(() => {
    document.documentElement.lang = locale;
  }, [locale]);

  function switchLanguage(): void {
    loadMessages(next).then(
      () => {
        setLocale(next, false);
        onSwitch();
      },
      () => onSwitch(inNext['shell.language.failed']),
    );
  }

  return (
    <>
      <Button
        type="text"
        icon={<TranslationOutlined />}
        title={inNext['shell.language.switch']}
        aria-label={inNext['shell.language.switch']}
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
