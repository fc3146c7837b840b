import fc from 'fast-check';
import { day } from '../../../contract/fields';
import { parseDate } from '../../../server/features/imports/reader/dates';
import { parseMinutes } from '../../../server/features/imports/reader/durations';

const seeded = { seed: 20260315, numRuns: 300 };
const pad = (number: number) => String(number).padStart(2, '0');
const fullWidth = (text: string) => text.replace(/[!-~]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) + 0xfee0));
const textOf = (pieces: string[]) =>
  fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string({ unit: fc.constantFrom(...pieces, ...'0123456789'), maxLength: 8 }),
  );

describe('dates', () => {
  const dates = fc.date({ min: new Date('1950-01-01'), max: new Date('2049-12-31'), noInvalidDate: true });
  const monthName = new Intl.DateTimeFormat('en-US', { month: 'long', timeZone: 'UTC' });

  test('every notation gives the day that was written', () => {
    const property = fc.property(dates, (date) => {
      const iso = date.toISOString().slice(0, 10);
      const [y, m, d] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
      const month = monthName.format(date);
      const serial = (Date.parse(iso) - Date.UTC(1899, 11, 30)) / 86_400_000;
      const notations = [
        [null, [iso, `${iso}T23:30:00.000-08:00`, `${y}/${m}/${d} 0:05`, `${y}.${m}.${d}`, iso.replaceAll('-', '')]],
        [
          null,
          [
            `${y}年${m}月${d}日`,
            `${y}年${m}月${d}日 星期一`,
            `${y}年${m}月${d}日 下午3:00`,
            `${serial}`,
            `${serial}.75`,
          ],
        ],
        [null, [`${d}-${month.slice(0, 3)}-${pad(y % 100)}`, `Monday, ${month} ${d}, ${y}`, `${d} ${month} ${y}`]],
        ['dmy', [`${pad(d)}.${pad(m)}.${y}`, `${d}/${m}/${pad(y % 100)}`, `${d}-${m}-${y} 18:00:00`]],
        ['mdy', [`${m}/${d}/${pad(y % 100)}`, `${pad(m)}/${pad(d)}/${y} 09:00 PM`]],
      ] as const;
      for (const [order, texts] of notations) {
        const written = [...texts, ...texts.map(fullWidth)];
        expect(written.filter((text) => parseDate(text, { order, date1904: false }) !== iso)).toEqual([]);
      }
    });
    fc.assert(property, seeded);
  });

  test('any text gives a real day or nothing', () => {
    const texts = textOf(['2026', '31', '02', '/', '-', '.', ' ', '年', '月', 'mar']);
    const property = fc.property(texts, fc.constantFrom('dmy', 'mdy', null), fc.boolean(), (text, order, date1904) => {
      return day.optional().safeParse(parseDate(text, { order, date1904 })).success;
    });
    fc.assert(property, { ...seeded, numRuns: 3000 });
  });

  test.each(['2026-02-29', '2026-13-01', '0026-03-15', '1899-12-31', '3/15', '2026-03', '4/5/2026', '15 Marsh 2026'])(
    '%s is no day',
    (text) => expect(parseDate(text, { order: null, date1904: false })).toBeUndefined(),
  );
});

describe('durations', () => {
  test('every notation gives the nearest minute', () => {
    const property = fc.property(fc.nat(1440), fc.nat(59), (minutes, s) => {
      const [h, m] = [Math.floor(minutes / 60), minutes % 60];
      const decimal = (minutes / 60).toFixed(2);
      const exact = [
        `${h}:${pad(m)}`,
        decimal,
        decimal.replace('.', ','),
        `${h}h ${m}m`,
        `${h}小时${m}分钟`,
        `${minutes} min`,
      ];
      expect([...exact, ...exact.map(fullWidth)].filter((text) => parseMinutes(text, 'hours') !== minutes)).toEqual([]);

      const nearest = minutes + Number(s >= 30);
      const withSeconds = [`${pad(h)}:${pad(m)}:${pad(s)}`, `${h}h ${m}m ${s}s`, `PT${h}H${m}M${s}S`];
      expect(withSeconds.filter((text) => parseMinutes(text, 'hours') !== nearest)).toEqual([]);
      expect(parseMinutes(String(minutes * 60 + s), 'seconds')).toBe(nearest);
      expect(parseMinutes(String(minutes), 'minutes')).toBe(minutes);
    });
    fc.assert(property, seeded);
  });

  test('any text gives whole minutes or nothing', () => {
    const texts = textOf([':', '.', ',', ' ', '-', 'h', 'm', 's', 'e', '分']);
    const property = fc.property(texts, fc.constantFrom('hours', 'minutes', 'seconds'), (text, unit) => {
      const minutes = parseMinutes(text, unit);
      return minutes === undefined || (Number.isInteger(minutes) && minutes >= 0);
    });
    fc.assert(property, { ...seeded, numRuns: 3000 });
  });
});
