import type { Span } from '../../../../contract/errors';
import { dataLimits } from '../../../../contract/limits';
import { type Message, msg } from '../../../../locales/message';
import { Refusal } from '../../../platform/refusal';
import type { Segment } from './syntax';

/** A refusal that points into the query. */
export function faultAt(position: Span, fault: Message, Kind = Refusal): Refusal {
  const place = position.start + 1;
  const text = msg('query.atCharacter', { place, fault });
  return new Kind('invalid', text, { fields: { query: text }, position });
}

export function spellingOf({ kind, name }: Segment): string {
  if (kind === 'name') return name;
  return kind === 'keyword' ? `@${name}` : `[${kind === 'key' ? `'${name}'` : name}]`;
}

export function misplaced(segment: Segment): Refusal {
  const written = spellingOf(segment);
  return faultAt(segment.at, msg('query.misplaced', { written }));
}

/** The names of what the parser can expect, for syntax errors. */
export const expectations: Record<string, Message> = {
  column: msg('query.expected.column'),
  value: msg('query.expected.value'),
  operator: msg('query.expected.operator'),
  junction: msg('query.expected.junction'),
  step: msg('query.expected.step'),
  order: msg('query.expected.order'),
  variable: msg('query.expected.variable'),
  size: msg('query.expected.size'),
  subscript: msg('query.expected.subscript'),
  count: msg('query.expected.count'),
};

/** The errors that the parser raises itself. */
export const syntaxFaults = {
  tooLong: msg('query.tooLong', { limit: dataLimits.queryLength }),
  tooDeep: msg('query.tooDeep', { limit: dataLimits.queryDepth }),
  tooManySteps: msg('query.tooManySteps', { limit: dataLimits.querySteps }),
  unclosed: msg('query.unclosed'),
  badEscape: msg('query.badEscape'),
  badCharacter: msg('query.badCharacter'),
  badUuid: msg('query.badUuid'),
  badDate: msg('query.badDate'),
  caseWithOrder: msg('query.caseWithOrder'),
};
