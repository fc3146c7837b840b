import { type DateOrder, dateOrders } from '../../../../contract/choices';
import { addDays } from '../../../../contract/weeks';
import { forEachYielding } from '../../../platform/chunks';
import { type Readings, readingsOf, splitDate } from './dates';
import { memoize } from './memoize';
import { orderInferred } from './notices';
import { whichDateOrder, whichOfBothDateOrders } from './questions';
import type { SheetRow } from './sheet';
import type { ReaderOptions, Remarks } from './types';

export interface DateColumns {
  rows: SheetRow[];
  columns: number[];
  /** A column with the weekday of the first column's date. */
  weekdays?: number;
  /** The dates lie close together, as those of hours do and hiring dates don't. */
  areClose: boolean;
  /** A column whose dates may be years from now, as the end of a contract is. */
  ahead?: number;
}

/** A date whose day depends on the order. */
interface Example {
  number: number;
  column: number;
  text: string;
  readings: Readings;
  isDotted: boolean;
}

async function distinctExamples({ rows, columns, weekdays }: DateColumns): Promise<Example[]> {
  const examples = new Map<string, Example>();
  const split = memoize(splitDate);
  await forEachYielding(rows, ({ number, cells }) => {
    for (const column of columns) {
      const text = cells[column] ?? '';
      const { date, weekday: own } = split(text);
      const weekday = own ?? (column === columns[0] ? split(`(${cells[weekdays ?? -1] ?? ''})`).weekday : undefined);
      const key = `${date} ${weekday}`;
      if (examples.has(key)) continue;
      examples.set(key, {
        number,
        column,
        text,
        readings: readingsOf({ date, weekday }) ?? {},
        isDotted: date.includes('.'),
      });
    }
  });
  return [...examples.values()].filter(({ readings }) => Object.keys(readings).length > 0);
}

/** Of 26-03-16, 26-03-17 and 26-03-18, the part that stays the same is the year. */
function withinTwoYears(orders: DateOrder[], examples: Example[]): DateOrder[] {
  const years = orders.map((order) => new Set(examples.map(({ readings }) => readings[order]?.slice(0, 4))).size);
  const [fewest, most] = [Math.min(...years), Math.max(...years)];
  return fewest <= 2 && most >= 3 * fewest ? orders.filter((_, index) => years[index] === fewest) : orders;
}

/** 15.03.26 is no day of 2015 in today's hours, and 30.06.19 no hiring date in 2030. */
function withoutFarYears(orders: DateOrder[], examples: Example[], dates: DateColumns, today: string): DateOrder[] {
  const [earliest, latest] = [dates.areClose ? addDays(today, -5 * 366) : '', addDays(today, 366)];
  const isNear = (order: DateOrder): boolean =>
    examples.every(
      ({ column, readings: { [order]: date = '' } }) => column === dates.ahead || (date >= earliest && date <= latest),
    );
  return orders.some(isNear) && !isNear('ymd') ? orders.filter((order) => order !== 'ymd') : orders;
}

/** From all the dates and their weekdays. Dotted dates don't have the month first unless one of them must. */
export async function settleDateOrder(
  dates: DateColumns,
  { dateOrder: chosen, today }: ReaderOptions,
): Promise<Remarks & { order: DateOrder | null }> {
  const examples = await distinctExamples(dates);
  const telling = examples.find(({ readings: { dmy, mdy, ymd = dmy } }) => dmy !== mdy || dmy !== ymd);
  if (!telling) return { order: chosen && examples.length > 0 ? chosen : null };
  if (chosen) return { order: chosen };

  const misfitOf = (order: DateOrder): Example | undefined => examples.find(({ readings }) => !readings[order]);
  const conflict = (one = telling, other = telling): Remarks & { order: null } => ({
    order: null,
    question: whichOfBothDateOrders(one.text, other.text),
  });
  const fitting = dateOrders.filter((order) => !misfitOf(order));
  if (fitting.length === 0) {
    const misfits = new Set(dateOrders.map(misfitOf));
    return conflict(...misfits);
  }

  const close = dates.areClose ? withinTwoYears(fitting, examples) : fitting;
  const possible = withoutFarYears(close, examples, dates, today);
  const [order = 'dmy'] = possible;
  const differsIn = ({ readings, isDotted }: Example, other: DateOrder): boolean =>
    readings[other] !== readings[order] && !(isDotted && other === 'mdy');
  const open = examples.find((example) => possible.some((other) => differsIn(example, other)));
  if (open) return { order: null, question: whichDateOrder(open.number, open.text) };

  const dotted = examples.filter(({ isDotted }) => isDotted);
  const dayFirst = dotted.find(({ readings }) => readings.dmy !== readings.mdy);
  if (order === 'mdy' && dayFirst && dotted.every(({ readings }) => readings.dmy)) {
    return conflict(dayFirst, misfitOf('dmy'));
  }
  return { order, notice: orderInferred(order, telling.text, telling.readings[order] ?? '') };
}
