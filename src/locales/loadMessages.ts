import type { Language } from '@contract/language';
import { addLocale } from '@umijs/max';

const catalogues = { 'en-US': () => import('./en-US'), 'zh-CN': () => import('./zh-CN') };

const loaded = new Set<Language>();

/** The first script has only the messages in `first/`, which are enough to say that something has failed. */
export async function loadMessages(language: Language): Promise<void> {
  if (loaded.has(language)) return;
  const { default: messages } = await catalogues[language]();
  // Umi's types ask for a third argument, without which it keeps the locales of antd and dayjs that it has.
  (addLocale as (name: Language, messages: object) => void)(language, messages);
  loaded.add(language);
}
