import { formatHours, notationFor, parseDuration } from '@contract/durations';
import fc from 'fast-check';

fc.configureGlobal({ seed: 20_261_228, numRuns: 500 });

const toFullWidth = (text) => text.replace(/[!-~]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0));

test.each([
  ...['7.5', '7,5', '7:30', '7h30', '7H30', '7 h 30 min', '7.5h', '07:30:00', ' 7.50 ', '450m'].map((text) => [
    text,
    450,
  ]),
  ...['７．５', '７，５', '７：３０', '7。5', '7小时30分'].map((text) => [text, 450]),
  ['8', 480],
  ['8.', 480],
  ['.25', 15],
  ['0', 0],
  [':30', 30],
  ['：０５', 5],
  ['7h5m', 425],
  ['7.333333333', 440],
  ['7:29:59', 450],
])('%j is %i minutes', (text, minutes) => {
  expect(parseDuration(text)).toBe(minutes);
});

test.each([
  '',
  ' ',
  '.',
  'h',
  'sick',
  '-1',
  '7:5',
  ':',
  ':5',
  ':60',
  '7h5',
  '7:60',
  '7.5.1',
  '1,234.5',
  '7.5h30',
  '7 5',
  '1e1',
  '0x8',
])('%j is no duration', (text) => {
  expect(parseDuration(text)).toBeUndefined();
});

test('quarters of an hour show as decimals, and the rest as on a clock', () => {
  expect([0, 435, 450, 480, 440, 5, 2405].map(formatHours)).toEqual(['0', '7.25', '7.5', '8', '7:20', '0:05', '40:05']);
});

test('amounts that stand together share a notation', () => {
  const shown = (amounts) => amounts.map(notationFor(amounts));
  expect(shown([555, 480])).toEqual(['9.25', '8']);
  expect(shown([555, 440, 480])).toEqual(['9:15', '7:20', '8:00']);
});

test('what is shown reads back exactly', () => {
  fc.assert(fc.property(fc.nat(7 * 24 * 60), (minutes) => parseDuration(formatHours(minutes)) === minutes));
});

test('every notation of a duration means the same, in either width', () => {
  fc.assert(
    fc.property(fc.nat(24), fc.nat(59), (hours, minutes) => {
      const [total, padded] = [hours * 60 + minutes, String(minutes).padStart(2, '0')];
      const decimal = (total / 60).toFixed(2);
      for (const text of [`${hours}:${padded}`, `${hours}h${padded}`, decimal, decimal.replace('.', ',')]) {
        expect([parseDuration(text), parseDuration(toFullWidth(text))]).toEqual([total, total]);
      }
    }),
  );
});

test('any text is whole minutes or nothing', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'0179.,:hm -'), maxLength: 6 }), (text) => {
      const minutes = parseDuration(text);
      return minutes === undefined || (Number.isSafeInteger(minutes) && minutes >= 0);
    }),
  );
});
