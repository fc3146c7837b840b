import { formatDateTime } from '@/components/columns/formatDateTime';
import { formatMoney } from '@/components/columns/formatMoney';

test.each([
  ['12345678901234567890.12', undefined, '12,345,678,901,234,567,890.12'],
  ['1.005', undefined, '1.01'],
  ['-0.001', undefined, '0.00'],
  [0.1 + 0.2, undefined, '0.30'],
  ['-1234.5', 'CNY', '-¥1,234.50'],
  ['1234', 'JPY', '¥1,234'],
  ['1.5', 'KWD', 'KWD\u00a01.500'],
  ['0x10', undefined, '0x10'],
  ['n/a', 'CNY', 'n/a'],
])('formatMoney(%p, %p) is %p', (amount, currency, expected) => {
  expect(formatMoney(amount, currency)).toBe(expected);
});

test.each([
  ['2026-03-15T01:30:00Z', 'Asia/Shanghai', '2026-03-15 09:30:00'],
  ['2026-03-15T09:30:00.250+08:00', 'America/Los_Angeles', '2026-03-14 18:30:00'],
  ['2026-12-31T16:00:00Z', 'Asia/Shanghai', '2027-01-01 00:00:00'],
  ['2026-03-08T09:59:59Z', 'America/Los_Angeles', '2026-03-08 01:59:59'],
  ['2026-03-08T10:00:00Z', 'America/Los_Angeles', '2026-03-08 03:00:00'],
  [new Date('2026-03-15T01:30:00Z'), 'Asia/Kathmandu', '2026-03-15 07:15:00'],
  [0, 'UTC', '1970-01-01 00:00:00'],
  ['2026-03-15', 'America/Los_Angeles', '2026-03-15'],
  ['2026-03-15T09:30:00', 'Asia/Shanghai', '2026-03-15T09:30:00'],
  ['2026-13-45T09:30:00Z', 'UTC', '2026-13-45T09:30:00Z'],
])('formatDateTime(%p, %p) is %p', (instant, timeZone, expected) => {
  expect(formatDateTime(instant, timeZone)).toBe(expected);
});
