import type { ImportKind } from '../../../../contract/choices';
import { eachInTurns } from '../../../platform/chunks';
import { type Columns, personFields } from './columns';
import { parseDate } from './dates';
import { parseMinutes, unitOf } from './durations';
import { remembering } from './remembering';
import { plain, type SheetRow } from './sheet';
import { readMobile } from './values';

const longestLabel = 200;
const totalLabel =
  /^(?:(?:grand |sub-? ?)?totals?(?: hours| time| staff| people| employees| headcount)?|summe|gesamt(?:summe)?|.{0,30}(?:合 ?计|总 ?计|小 ?计)|汇总|共计|总人数|总工时|共(?= ?\d))[ :(,]*(?:共? ?[\d.,:]+ ?(?:人|条|名|小时|h|hours|people|rows|records)?)?\)?$/i;
/** As a spreadsheet labels its subtotals. It could also be somebody's name, so it counts only for hours. */
const groupTotalLabel = /^sum:?$|^total\b| (?:sub)?total:?$|汇总$/i;
const footer =
  /^(?:(?:制表|填表|审核|审批|导出|打印|生成|统计)(?:人|时间|日期)?|备注|注|说明|数据来源|notes?|source) ?:|^(?:generated|exported|printed|prepared|created|report generated)(?::| (?:on|by|at|from|with)\b| \d)|^page \d|^第 ?\d+ ?页|^# |^end of report$|^\(?\d+ (?:rows?|records?)\b|^[-=_*~ ]{3,}$|^`+$/i;
const count = /^共? ?(?!0\d)[\d.,]+ ?(?:人|名|people)?$/;

function isDate(text: string): boolean {
  return (['dmy', 'mdy'] as const).some((order) => parseDate(text, { order, date1904: false }));
}

function labelOf({ cells }: SheetRow): string {
  return plain(cells.find(Boolean)?.slice(0, longestLabel) ?? '');
}

/** A row that has a person's details beside the label is a person. */
function asidesAmongPeople(used: number[]): (row: SheetRow) => boolean {
  return (row) => {
    const label = labelOf(row);
    const details = (): string[] =>
      used.map((column) => plain(row.cells[column] ?? '')).filter((text) => text && text !== label);
    if (footer.test(label)) return details().every((text) => footer.test(text));
    const isCount = (text: string): boolean => count.test(text) && typeof readMobile(text) !== 'string';
    return totalLabel.test(label) && details().every(isCount);
  };
}

function isTotalLabel(cell: string): boolean {
  const text = plain(cell.slice(0, longestLabel));
  return totalLabel.test(text) || groupTotalLabel.test(text);
}

/** A row with a date is never one. A total that could be an entry without its date must be the sum of those above. */
function asidesAmongHours(titles: string[], columns: Columns, last: SheetRow | undefined): (row: SheetRow) => boolean {
  const { date = -1, duration = -1, project = -1, note = -1 } = columns;
  const unit = unitOf(titles[duration] ?? '');
  const minutesOf = remembering((text) => parseMinutes(text, unit) ?? 0);
  const isDated = remembering(isDate);
  const all = { minutes: 0, rows: 0 };
  const group = { minutes: 0, rows: 0 };

  function isSum(row: SheetRow, minutes: number, fewestRows: number): boolean {
    // Each row above was rounded by up to half a minute.
    const fits = (sum: typeof all): boolean =>
      sum.rows >= fewestRows && Math.abs(sum.minutes - minutes) <= (sum.rows + 1) / 2;
    return Boolean(row.sums) || fits(all) || fits(group);
  }

  function isAside(row: SheetRow, minutes: number): boolean {
    const { cells } = row;
    if (footer.test(labelOf(row)) && minutes === 0) return true;
    const labelled = cells.findIndex(isTotalLabel);
    if (labelled < 0) {
      const hasOnlyHours = Object.values(columns).every((column) => column === duration || !cells[column]);
      return hasOnlyHours && isSum(row, minutes, row === last ? 1 : 2);
    }
    const couldBeEntry =
      [project, note].includes(labelled) && personFields.some((field) => cells[columns[field] ?? -1]);
    return !couldBeEntry || isSum(row, minutes, 1);
  }

  return (row) => {
    const minutes = minutesOf(row.cells[duration] ?? '');
    if (!isDated(row.cells[date] ?? '') && isAside(row, minutes)) {
      Object.assign(group, { minutes: 0, rows: 0 });
      return true;
    }
    for (const sum of [all, group]) {
      sum.minutes += minutes;
      sum.rows += 1;
    }
    return false;
  };
}

/** Leaves out repeated headers, totals, footers and rows with nothing in the columns that are read. */
export async function withoutAsides(
  kind: ImportKind,
  titles: string[],
  columns: Columns,
  rows: SheetRow[],
): Promise<SheetRow[]> {
  const used = Object.values(columns);
  const isAside = kind === 'people' ? asidesAmongPeople(used) : asidesAmongHours(titles, columns, rows.at(-1));
  const kept: SheetRow[] = [];
  await eachInTurns(rows, (row) => {
    const hasValues = used.some((column) => row.cells[column] && row.cells[column] !== titles[column]);
    if (hasValues && !isAside(row)) kept.push(row);
  });
  return kept;
}
