import type { DurationUnit, ImportKind } from '../../../../contract/choices';
import { forEachYielding } from '../../../platform/chunks';
import { type Columns, personFields } from './columns';
import { isDate, splitDate } from './dates';
import { parseMinutes } from './durations';
import { memoize } from './memoize';
import { type Merge, plain, type Sheet, type SheetRow } from './sheet';
import { namesLeavers } from './statuses';
import { readMobile } from './values';

interface Shape {
  titles: string[];
  columns: Columns;
  /** The columns of a timesheet's days. */
  days: number[];
  unit: DurationUnit;
}

export interface SortedRows {
  data: SheetRow[];
  /** Headings, totals and footers. */
  nonData: SheetRow[];
  /** The numbers of the rows under a heading, or on a sheet, such as “Leavers”. */
  leavers: Set<number>;
}

const longestLabel = 200;
const totalLabel =
  /^(?:(?:grand |sub-? ?)?totals?(?: hours| time| staff| people| employees| headcount)?|summe|gesamt(?:summe)?|.{0,30}(?:合 ?计|总 ?计|小 ?计)|汇总|共计|总人数|总工时|共(?= ?\d))[ :(,]*(?:共? ?[\d.,:]+ ?(?:人|条|名|小时|h|hours|people|rows|records)?)?\)?$/i;
/** As a spreadsheet labels its subtotals. It could also be somebody's name, so it counts only for hours. */
const groupTotalLabel = /^sum:?$|^total\b| (?:sub)?total:?$|汇总$/i;
const footer =
  /^(?:(?:制表|填表|审核|审批|导出|打印|生成|统计)(?:人|时间|日期)?|备注|注|说明|数据来源|notes?|source) ?:|^(?:generated|exported|printed|prepared|created|report generated)(?::| (?:on|by|at|from|with)\b| \d)|^page \d|^第 ?\d+ ?页|^# |^end of report$|^\(?\d+ (?:rows?|records?)\b|^[-=_*~ ]{3,}$|^`+$/i;
const count = /^共? ?(?!0\d)[\d.,]+ ?(?:人|名|people)?$/;
/** 研发部（12人）, and “Sales (3)” as Odoo heads a group. */
const countedGroup = /\(共? ?\d+ ?(?:人|名|people|staff|employees)?\)$/i;
const groupName =
  /(?:部|部门|中心|小组|车间|办公室|公司|人员|员工|\b(?:department|dept\.?|team|division|office|staff|employees)):?$/i;

function labelOf({ cells }: SheetRow): string {
  return plain(cells.find(Boolean)?.slice(0, longestLabel) ?? '');
}

/** A row that has a person's details beside the label is a person. */
function nonDataAmongPeople(used: number[]): (row: SheetRow) => boolean {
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
function asidesAmongHours({ columns, unit }: Shape, last: SheetRow | undefined): (row: SheetRow) => boolean {
  const { date = -1, duration = -1, project = -1, note = -1 } = columns;
  const minutesOf = memoize((text) => parseMinutes(text, unit) ?? 0);
  const isDated = memoize(isDate);
  const others = Object.values(columns).filter((column) => column !== duration);
  const all = { minutes: 0, rows: 0 };
  const group = { minutes: 0, rows: 0 };

  function isSum(row: SheetRow, minutes: number, fewestRows: number): boolean {
    // Each row above was rounded by up to half a minute.
    const fits = (sum: typeof all): boolean =>
      sum.rows >= fewestRows && Math.abs(sum.minutes - minutes) <= (sum.rows + 1) / 2;
    return Boolean(row.sums) || fits(all) || fits(group);
  }

  function isNonData(row: SheetRow, minutes: number): boolean {
    const { cells } = row;
    if (footer.test(labelOf(row)) && minutes === 0) return true;
    if (countedGroup.test(labelOf(row)) && others.filter((column) => cells[column]).length <= 1) return true;
    const labelled = cells.findIndex(isTotalLabel);
    if (labelled < 0) {
      const hasOnlyHours = others.every((column) => !cells[column]);
      return hasOnlyHours && isSum(row, minutes, row === last ? 1 : 2);
    }
    const couldBeEntry =
      [project, note].includes(labelled) && personFields.some((field) => cells[columns[field] ?? -1]);
    return !couldBeEntry || isSum(row, minutes, 1);
  }

  return (row) => {
    const minutes = minutesOf(row.cells[duration] ?? '');
    if (!isDated(row.cells[date] ?? '') && isNonData(row, minutes)) {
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

/** Beside totals, a timesheet may have a row of weekdays under its dates. */
function asidesAmongDays({ columns, days }: Shape, last: SheetRow | undefined): (row: SheetRow) => boolean {
  const used = Object.values(columns);
  const isWeekday = memoize((text) => splitDate(`(${text})`).weekday !== undefined);
  return (row) => {
    const { cells } = row;
    const filled = days.map((column) => cells[column] ?? '').filter(Boolean);
    if (filled.length === 0) return footer.test(labelOf(row));
    if (filled.every(isWeekday) || cells.slice(0, days[0]).some(isTotalLabel)) return true;
    return used.every((column) => !cells[column]) && (row === last || Boolean(row.sums));
  };
}

/** A heading has no data beside it. It is merged across columns or, as a text file has no merges, reads like one. */
function headingDetector({ titles, columns, days }: Shape, merges: Merge[]): (row: SheetRow) => boolean {
  const across = merges.filter(({ column, lastColumn }) => titles.slice(column, lastColumn + 1).filter(Boolean)[1]);
  const merged = new Set(across.map(({ top, column }) => `${top} ${column}`));
  const used = [...Object.values(columns), ...days];
  return (row) => {
    const { number, cells } = row;
    const first = cells.findIndex(Boolean);
    if (used.some((column) => column !== first && cells[column])) return false;
    const label = labelOf(row);
    if (merged.has(`${number} ${first}`) || namesLeavers(label) || countedGroup.test(label)) return true;
    // In a bare list of names, 阿部 is a person.
    return used.length > 1 && first === cells.findLastIndex(Boolean) && groupName.test(label);
  };
}

/** Call it for each row in order. A leavers' section ends at the next heading, unless it has subheadings of its own. */
function leaverSections(): (heading: string | undefined) => boolean {
  let state: 'outside' | 'atHeading' | 'inside' | 'nested' = 'outside';
  return (heading) => {
    if (heading === undefined) state = state === 'atHeading' ? 'inside' : state;
    else if (namesLeavers(heading)) state = 'atHeading';
    else if (state === 'inside' || /在职|\b(?:current|active)\b/i.test(heading)) state = 'outside';
    else if (state === 'atHeading') state = 'nested';
    return state !== 'outside';
  };
}

/**
 * Tells data from headings, totals and footers. Repeated headers, and rows with nothing to read, are in neither.
 * `captions` are the sheet's name and the titles above its header.
 */
export async function sortRows(
  kind: ImportKind,
  shape: Shape,
  { rows, merges }: Sheet,
  captions: string[],
): Promise<SortedRows> {
  const { titles, columns, days } = shape;
  const used = [...Object.values(columns), ...days];
  const nonDataAmongEntries = days.length > 0 ? asidesAmongDays : asidesAmongHours;
  const isNonData = kind === 'people' ? nonDataAmongPeople(used) : nonDataAmongEntries(shape, rows.at(-1));
  const isHeading = headingDetector(shape, merges);
  const sorted: SortedRows = { data: [], nonData: [], leavers: new Set() };
  const isSheetOfLeavers = captions.some(namesLeavers);
  const underLeavers = leaverSections();
  await forEachYielding(rows, (row) => {
    const heading = isHeading(row) ? labelOf(row) : undefined;
    const isUnderLeavers = underLeavers(heading);
    if (heading !== undefined) sorted.nonData.push(row);
    else if (used.some((column) => row.cells[column] && row.cells[column] !== titles[column])) {
      if (isNonData(row)) sorted.nonData.push(row);
      else {
        sorted.data.push(row);
        if (kind === 'people' && (isSheetOfLeavers || isUnderLeavers)) sorted.leavers.add(row.number);
      }
    }
  });
  return sorted;
}
