import type { Language } from '../../../locales/languages';
import { english } from './en-US';
import type { Vocabulary } from './types';
import { chinese } from './zh-CN';

export type { Unit, Vocabulary } from './types';

/** A language without names of its own gets the English company. */
export function vocabularyFor(language: Language): Vocabulary {
  return language === 'zh-CN' ? chinese : english;
}
