import { generate, type Parser, type parser } from 'peggy';
import { z } from 'zod';
import { dataLimits } from '../../../../contract/limits';
import { type MessageValue, msg } from '../../../../locales/message';
import type { Refusal } from '../../../platform/refusal';
import { expectations, faultAt, syntaxFaults } from './faults';
import { grammar } from './grammar';
import type { Query } from './syntax';

let generated: Parser | undefined;

const timePattern = /^(\d\d?):(\d\d?)(?::(\d\d?)(?::(\d{1,9})|\.(\d{1,9}))?)?$/;

function readDate(day: string, time: string | null): { value: string; nanoseconds: number } | undefined {
  const [isTime, hours, minutes, seconds = '0', nanoseconds, fraction = ''] = timePattern.exec(time ?? '0:0') ?? [];
  const padded = (parts: (string | undefined)[]): string[] => parts.map((part = '') => part.padStart(2, '0'));
  const value = `${padded(day.split('-')).join('-')}T${padded([hours, minutes, seconds]).join(':')}`;
  const isReal = isTime && z.iso.datetime({ local: true }).safeParse(value).success && !day.startsWith('0000');
  return isReal ? { value, nanoseconds: Number(nanoseconds ?? fraction.padEnd(9, '0')) } : undefined;
}

const grammarOptions = {
  maxDepth: dataLimits.queryDepth,
  maxSteps: dataLimits.querySteps,
  isUuid: (text: string): boolean => z.guid().safeParse(text).success,
  readDate,
};

function describeExpectation(expectation: parser.Expectation): MessageValue[] {
  if (expectation.type === 'literal') return [`“${expectation.text}”`];
  if (expectation.type === 'end') return [msg('query.expected.end')];
  const known = expectation.type === 'other' ? expectations[expectation.description] : undefined;
  return known ? [known] : [];
}

function explain(text: string, { message, expected, location }: parser.SyntaxError): Refusal {
  const start = location.start.offset;
  if (!expected) {
    return faultAt({ start, end: location.end.offset }, syntaxFaults[message as keyof typeof syntaxFaults]);
  }

  const [found] = /^(?:[\p{L}\p{N}_]{1,30}|.)/su.exec(text.slice(start)) ?? [''];
  const wanted = { anyOf: expected.flatMap(describeExpectation) };
  const key = found ? 'query.unexpected' : 'query.unexpectedEnd';
  return faultAt({ start, end: start + found.length }, msg(key, { wanted, found }));
}

/** Where `text` holds NUL or half a surrogate pair, or -1. */
export function findUnstorable(text: string): number {
  return text.search(/[\0\p{Cs}]/u);
}

export function parseQuery(text: string): Query {
  if (text.length > dataLimits.queryLength) {
    throw faultAt({ start: dataLimits.queryLength, end: text.length }, syntaxFaults.tooLong);
  }
  const start = findUnstorable(text);
  if (start >= 0) throw faultAt({ start, end: start + 1 }, syntaxFaults.badCharacter);

  generated ??= generate(grammar);
  try {
    return generated.parse(text, grammarOptions) as Query;
  } catch (error) {
    throw error instanceof generated.SyntaxError ? explain(text, error) : error;
  }
}
