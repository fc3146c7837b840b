import { addLocale } from '@umijs/max';
import type * as english from '../../locales/en-US/browser';
import type { shell } from '../../locales/en-US/pages/shell';
import type { Language } from '../../locales/languages';

// The bundler takes every file that fits the two patterns below, so a new language needs no import here.

/** These are in the first script, and are enough to say that something has failed. */
export function shellMessagesOf(language: Language): typeof shell {
  return require(`../../locales/${language}/pages/shell.ts`).shell;
}

const loaded = new Set<Language>();

/** Gives Umi a language: the shell's messages at once, and the rest when it has been fetched. */
export async function loadMessages(language: Language): Promise<void> {
  if (loaded.has(language)) return;
  addLocale(language, shellMessagesOf(language), { antd: { locale: language }, momentLocale: 'en' });
  const { messages, antdLocale, dayjsLocale }: typeof english = await import(`../../locales/${language}/browser.ts`);
  addLocale(language, messages, { antd: antdLocale, momentLocale: dayjsLocale });
  loaded.add(language);
}
