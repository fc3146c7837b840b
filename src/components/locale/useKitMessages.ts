import { ConfigProvider } from 'antd';
import { IntlMessageFormat } from 'intl-messageformat';
import { useContext, useMemo } from 'react';
import type { kit } from '../../../locales/en-US/kit';
import { type Language, matchLanguage } from '../../../locales/languages';

type Translate = (key: keyof typeof kit, values?: Record<string, string | number>) => string;

function translatorFor(language: Language): Translate {
  // The bundler takes every file that fits this pattern, so a new language needs no import here.
  const messages: typeof kit = require(`../../../locales/${language}/kit.ts`).kit;
  const formats = new Map<string, IntlMessageFormat>();
  return (key, values) => {
    const message = messages[key];
    // Each row of a table asks for its labels, so a message is parsed at most once.
    if (!/[{']/.test(message)) return message;
    const format = formats.get(key) ?? new IntlMessageFormat(message, language);
    formats.set(key, format);
    return format.format(values) as string;
  };
}

/** The kit's messages, in the language of the nearest antd ConfigProvider. */
export function useKitMessages(): Translate {
  const tag = useContext(ConfigProvider.ConfigContext).locale?.locale ?? '';
  return useMemo(() => translatorFor(matchLanguage(tag)), [tag]);
}
