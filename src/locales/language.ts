import { type Language, matchLanguage } from '../../locales/languages';

/** The reader's choice, which Umi's `setLocale` stores; until they make one, their browser's language. */
export function currentLanguage(): Language {
  return matchLanguage(localStorage.getItem('umi_locale') ?? '', navigator.language);
}
