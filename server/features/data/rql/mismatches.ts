import { type Message, msg } from '../../../../locales/message';
import { faultAt } from './faults';
import type { Family, Term } from './terms';

function nameFamily({ family }: Term): Message {
  return msg(`query.family.${family}`);
}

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

export function incomparableTypes(query: string, subject: Term, other: Term): Error {
  const [firstType, secondType] = [nameFamily(subject), nameFamily(other)];
  const [first, second] = [quote(query, subject), quote(query, other)];
  const form = other.constant?.type === 'text' && unquoted[subject.family]?.(other.constant.value);
  const hint = form ? msg('query.unquote', { form }) : '';
  return faultAt(other.at, msg('query.incomparableTypes', { first, firstType, second, secondType, hint }));
}

export function unsupportedOperator(query: string, term: Term, operator: string): Error {
  const [family, name] = [nameFamily(term), quote(query, term)];
  return faultAt(term.at, msg('query.unsupportedOperator', { name, family, operator }));
}
