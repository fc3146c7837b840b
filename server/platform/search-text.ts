import { pinyin } from 'pinyin-pro';

/** Removes what a search shouldn't tell apart: case, accents and full-width forms. */
export function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The words of a query, each of which must match. */
export function searchTerms(query = ''): string[] {
  return fold(query).split(/\s+/).filter(Boolean);
}

function syllablesOf(name: string): string[] {
  // As a surname, 曾 is zeng and 单 is shan; keyboards type ü as v.
  const spelled = pinyin(name, { surname: 'head', toneType: 'none', nonZh: 'consecutive', v: true });
  return searchTerms(spelled);
}

/** Sorts Chinese names by their pinyin, among the Western ones. */
export function sortKeyOf(name: string): string {
  return syllablesOf(name).join(' ');
}

/** The ways to type a name: 张伟 is found by 张伟, zhangwei and zw. */
export function spellingsOf(name: string): string[] {
  const syllables = syllablesOf(name);
  return [fold(name), syllables.join(''), syllables.map(([initial]) => initial).join('')];
}
