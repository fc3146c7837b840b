import { draftsOf, faultOf, valuesOf, withDay } from '@/pages/data/editing/drafts';
import { aColumn, aTable } from './builders';

const typed = (text: string) => ({ mode: 'value' as const, text });

test.each([
  ['integer', ' 9223372036854775807 ', '9223372036854775807'],
  ['decimal', '12345678901234567890.10', '12345678901234567890.10'],
  ['float', '-Infinity', '-Infinity'],
  ['instant', '2026-03-15 09:30:00.000001+08:00', '2026-03-15 09:30:00.000001+08:00'],
  ['text', ' ', ' '],
  ['text', '', ''],
  ['json', '{"n": 12345678901234567890}', '{"n": 12345678901234567890}'],
  ['binary', '0x00 ff\n10', '\\x00ff10'],
  ['binary', '', '\\x'],
] as const)('sends the %s %j unrounded', (category, text, sent) => {
  const column = aColumn('a.b 值', category);
  expect(faultOf(column, typed(text))).toBeUndefined();
  expect(valuesOf(aTable('t', [column]), { column0: typed(text) })).toEqual({ 'a.b 值': sent });
});

test.each([
  ['integer', '1.5', 'integer'],
  ['integer', '', 'empty'],
  ['decimal', '1,5', 'number'],
  ['uuid', 'abc', 'uuid'],
  ['date', '03/04/2026', 'date'],
  // PostgreSQL would drop the offset, and round the seventh decimal.
  ['timestamp', '2026-03-15T09:30:00+08:00', 'time'],
  ['instant', '2026-03-15T09:30:00.1234567Z', 'time'],
  ['json', '{a: 1}', 'json'],
  ['binary', 'abc', 'hex'],
] as const)('refuses the %s %j', (category, text, fault) => {
  expect(faultOf(aColumn('a', category), typed(text))).toBe(fault);
});

test('reads an array with its dimensions, nulls and big numbers, and refuses one that is ragged', () => {
  const column = aColumn('a', 'integer', { isArray: true });
  const { a } = valuesOf(aTable('t', [column]), { column0: typed('[[9007199254740993], [null]]') });
  expect(a).toEqual([['9007199254740993'], [null]]);
  const faults = ['[]', '[[1], [2, 3]]', '[1, [2]]', '[[[1], [2, 3]]]', '{1,2}'].map((text) =>
    faultOf(column, typed(text)),
  );
  expect(faults).toEqual([undefined, 'ragged', 'ragged', 'ragged', 'array']);
});

test('never sends a cut value, a default or a generated column', () => {
  const table = aTable('t', [
    aColumn('long', 'text', { default: "''" }),
    aColumn('constructor', 'text'),
    aColumn('total', 'decimal', { isGenerated: true }),
  ]);
  const row = { key: '', version: '', values: { long: 'The start', constructor: 'x', total: '1' }, cut: { long: 9e6 } };
  expect(valuesOf(table, draftsOf(table, row))).toEqual({ constructor: 'x' });
  expect(valuesOf(table, draftsOf(table, undefined))).toEqual({ constructor: null });
});

test('picking a day keeps the time', () => {
  expect(withDay('2026-03-15T09:30:00.123456Z', '2027-01-02')).toBe('2027-01-02T09:30:00.123456Z');
  expect(withDay('infinity', '2027-01-02')).toBe('2027-01-02');
});
