import type { Language } from '../../../contract/language';
import { english } from './en-US';
import type { Vocabulary } from './types';
import { chinese } from './zh-CN';

export type { Unit, Vocabulary } from './types';

export const vocabularies: Record<Language, Vocabulary> = { 'zh-CN': chinese, 'en-US': english };
