import { InvalidArgumentError, Option } from 'commander';
import { dateOrders, durationUnits, importFields, textEncodings } from '../../contract/choices';
import { day } from '../../contract/fields';
import type { ImportQuestion } from '../../contract/imports';
import type { PlanOptions } from '../features/imports';

const fields: string[] = [...new Set(Object.values(importFields).flat())];

function parseColumn(text: string, earlier: PlanOptions['column']): PlanOptions['column'] {
  const [, field = '', column] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (fields.includes(field)) return { ...earlier, [field]: column };
  throw new InvalidArgumentError(`Write FIELD=COLUMN, where FIELD is one of ${fields.join(', ')}.`);
}

function parseStatus(text: string, earlier: PlanOptions['statuses'] = []): PlanOptions['statuses'] {
  const [, value = '', status] = /^(.*)=(active|deactivated)$/.exec(text) ?? [];
  if (status) return [...earlier, { value, active: status === 'active' }];
  throw new InvalidArgumentError('Write VALUE=active or VALUE=deactivated.');
}

function parseRow(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a row's number, or 0.");
}

function parseDay(text: string): string {
  if (day.safeParse(text).success) return text;
  throw new InvalidArgumentError('Write it as 2026-03-16.');
}

/** One for each question that a file can leave open. */
export const answerOptions = [
  new Option('--date-order <order>', 'for dates such as 05/06/2026 or 26-03-16').choices(dateOrders),
  new Option('--encoding <name>', 'of a text file, if it is in doubt').choices(textEncodings),
  new Option('--sheet <name>', 'the sheet of a workbook to read'),
  new Option('--header-row <number>', "the row with the columns' titles; 0 if there is none").argParser(parseRow),
  new Option('--column <field=column>', "a field's column: its title, its number or none; repeatable").argParser(
    parseColumn,
  ),
  new Option('--status <value=meaning>', 'a status that means active or deactivated; repeatable').argParser(
    parseStatus,
  ),
  new Option('--duration-unit <unit>', 'what a bare number counts').choices(durationUnits),
  new Option('--first-day <date>', "the date of a timesheet's first column of hours").argParser(parseDay),
];

export const remedies: Record<ImportQuestion['about'], string> = {
  dateOrder: 'Add --date-order dmy, --date-order mdy or --date-order ymd.',
  encoding: `Add --encoding with one of ${textEncodings.join(', ')}.`,
  sheet: 'Add --sheet with its name.',
  headerRow: 'Add --header-row with its number, or with 0 if there is none.',
  columns: `Add --column FIELD=COLUMN, with the column's title, its number or none. The fields are ${fields.join(', ')}; active is the status.`,
  statuses: 'Add --status "VALUE=active" or --status "VALUE=deactivated" for each, or --column active=none.',
  durationUnit: `Add --duration-unit with one of ${durationUnits.join(', ')}.`,
  firstDay: 'Add --first-day with a date such as 2026-03-16.',
};
