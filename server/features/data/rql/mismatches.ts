import { type Localized, words } from '../../../../contract/language';
import { faultAt } from './faults';
import type { Family, Term } from './terms';

const familyNames: Record<Family, Localized> = {
  null: words('null', '空值'),
  boolean: words('true or false', '布尔值'),
  number: words('a number', '数字'),
  text: words('text', '文本'),
  uuid: words('a uuid(…)', 'uuid(…)'),
  date: words('a date', '日期'),
  binary: words('binary', '二进制'),
  json: words('JSON', 'JSON 值'),
};

/** The right way to write what was put in quotes, or else an example of it. */
const unquoted: Partial<Record<Family, (text: string) => string>> = {
  date: (text) =>
    /^\d{4}-\d\d?-\d\d?([ T@]\d\d?:[\d:.]+Z?)?$/.test(text) ? text.replace(' ', '@') : '2026-03-15@09:30:00',
  uuid: (text) => `uuid(${/^[\da-f-]{36}$/i.test(text) ? text : '…'})`,
  number: (text) => (/^-?\d+(\.\d+)?$/.test(text) ? text : '12.5'),
  boolean: (text) => (text.toLowerCase() === 'false' ? 'false' : 'true'),
  binary: () => '0x00ff',
};

/** A term as `query` spells it. */
export function quote(query: string, { at }: Term): string {
  return `“${query.slice(at.start, at.end)}”`;
}

export function unlike(query: string, subject: Term, other: Term): Error {
  const [a, b] = [familyNames[subject.family], familyNames[other.family]];
  const [first, second] = [quote(query, subject), quote(query, other)];
  const form = other.constant?.type === 'text' && unquoted[subject.family]?.(other.constant.value);
  const hint = form ? words(` Write it without quotes: ${form}`, `请不加引号，写成：${form}`) : words('', '');
  return faultAt(
    other.at,
    words(
      `${first} is ${a['en-US']}, and can't be compared with ${second}, which is ${b['en-US']}.${hint['en-US']}`,
      `${first}是${a['zh-CN']}，不能与${b['zh-CN']}${second}比较。${hint['zh-CN']}`,
    ),
  );
}

export function unfit(query: string, term: Term, operator: string): Error {
  const [family, name] = [familyNames[term.family], quote(query, term)];
  return faultAt(
    term.at,
    words(
      `${name} is ${family['en-US']}, which ${operator} doesn't apply to.`,
      `${name}是${family['zh-CN']}，不能使用 ${operator}。`,
    ),
  );
}
