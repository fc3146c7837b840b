const lunarDate = new Intl.DateTimeFormat('en-US-u-ca-chinese', { month: 'numeric', day: 'numeric', timeZone: 'UTC' });

/** The Spring Festival, the Dragon Boat Festival and Mid-Autumn, as month/day. */
const lunarHolidays = /^(1\/[1-7]|5\/5|8\/15)$/;

/** New Year, Qingming, Labour Day and National Day. */
const solarHolidays = /-(01-01|04-05|05-0[1-5]|10-0[1-7])$/;

/** Mainland China's, without the working days that are swapped around them. */
export function isPublicHoliday(day: string): boolean {
  return solarHolidays.test(day) || lunarHolidays.test(lunarDate.format(new Date(day)));
}
