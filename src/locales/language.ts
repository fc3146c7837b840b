import { type Language, languages } from '@contract/language';

/** The reader's choice, which Umi's `setLocale` stores; until they make one, their browser's language. */
export function currentLanguage(): Language {
  const chosen = languages.find((language) => language === localStorage.getItem('umi_locale'));
  return chosen ?? (navigator.language.startsWith('zh') ? 'zh-CN' : 'en-US');
}
