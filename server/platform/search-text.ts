import { pinyin } from 'pinyin-pro';
import { fold, searchTerms } from '../../contract/search';

/** A person's name begins with a surname, which may be read differently: 区 is then ou, and otherwise qu. */
type NameOf = 'person' | 'thing';

function syllablesOf(name: string, kind: NameOf): string[] {
  const surname = kind === 'person' ? 'head' : 'off';
  // Keyboards type ü as v.
  const spelled = pinyin(name, { surname, toneType: 'none', nonZh: 'consecutive', v: true });
  return searchTerms(spelled);
}

/** Sorts Chinese names by their pinyin, among the Western ones. */
export function sortKeyOf(name: string, kind: NameOf = 'person'): string {
  return syllablesOf(name, kind).join(' ');
}

/** The ways to type a name: 张伟 is found by 张伟, zhangwei and zw. */
export function spellingsOf(name: string, kind: NameOf = 'person'): string[] {
  const syllables = syllablesOf(name, kind);
  return [fold(name), syllables.join(''), syllables.map(([initial]) => initial).join('')];
}
