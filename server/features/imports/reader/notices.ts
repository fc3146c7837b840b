import type { DateOrder } from '../../../../contract/choices';
import { type Localized, words } from '../../../../contract/language';
import type { SheetRow } from './sheet';

const longestQuote = 40;
const rowsListed = 10;

function quote(text: string): string {
  return `“${text.slice(0, longestQuote).replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD')}${text.length > longestQuote ? '…' : ''}”`;
}

function listed(items: string[], total = items.length): Localized {
  const rest = total - items.length;
  return words(
    items.join(', ') + (rest ? ` and ${rest} more` : ''),
    items.join('、') + (rest ? ` 等 ${total} 项` : ''),
  );
}

/** In full, since an answer may have to repeat them. */
export function quoted(texts: string[]): Localized {
  return listed(texts.map((text) => `“${text}”`));
}

/** Nothing for an empty list. */
function about(english: string, chinese: string, list: Localized): Localized | undefined {
  return list['en-US'] ? words(`${english}: ${list['en-US']}.`, `${chinese}：${list['zh-CN']}。`) : undefined;
}

function listedRows(rows: SheetRow[]): Localized {
  const shown = rows.slice(0, rowsListed).map(({ number, cells }) => `${number} ${quote(cells.find(Boolean) ?? '')}`);
  return listed(shown, rows.length);
}

export function sheetRead(sheet: string, sheets: string[]): Localized {
  const others = about(' Sheets left out', '未读取的工作表', quoted(sheets.filter((name) => name !== sheet)));
  return words(
    `Sheet read: “${sheet}”.${others?.['en-US'] ?? ''}`,
    `读取的工作表：“${sheet}”。${others?.['zh-CN'] ?? ''}`,
  );
}

/** One without a title goes by its number. */
export function columnsLeftOut(columns: number[], titles: string[]): Localized | undefined {
  const names = columns.map((column) => (titles[column] ? quote(titles[column]) : `#${column + 1}`));
  return about('Columns left out', '未导入的列', listed(names));
}

export function rowsLeftOut(rows: SheetRow[]): Localized | undefined {
  return about('Rows left out as headings, totals or notes', '作为小标题、合计或说明而略过的行', listedRows(rows));
}

export function rowsWithOnlyName(rows: SheetRow[]): Localized | undefined {
  return about('Rows with nothing but a name, read as people', '只有姓名、仍按人员读取的行', listedRows(rows));
}

export function readAsOneDepartment(names: string[]): Localized | undefined {
  const list = listed(names.slice(0, rowsListed).map(quote), names.length);
  return about('Read as one department, and not as a list', '按一个部门（而非多个部门）读取', list);
}

export function leaversRead(count: number): Localized | undefined {
  if (count === 0) return undefined;
  return words(
    `Rows read as deactivated, by a status, a leaving date, a heading, or the name of the sheet, department or person: ${count}.`,
    `根据状态、离职日期、小标题，或工作表、部门、人员的名称，有 ${count} 行按已停用读取。`,
  );
}

export function leaversUnread(title: string, row: number, value: string): Localized {
  return words(
    `The column ${quote(title)} says ${quote(value)} in row ${row}, but isn't read, so it deactivates nobody.`,
    `${quote(title)}列第 ${row} 行为${quote(value)}，但此列未被读取，不会停用任何人。`,
  );
}

const firstParts = { dmy: words('day', '日'), mdy: words('month', '月'), ymd: words('year', '年') };

export function orderInferred(order: DateOrder, text: string, date: string): Localized {
  return words(
    `Dates are read with the ${firstParts[order]['en-US']} first: ${quote(text)} is ${date}.`,
    `日期按${firstParts[order]['zh-CN']}在前读取：${quote(text)}即 ${date}。`,
  );
}

export const inSeconds = words('Durations are read as seconds.', '时长按秒读取。');

export const byDay = words(
  'The file has a column for each day. Each cell with hours counts as a row.',
  '文件每天一列，每个填有工时的单元格按一行计。',
);

export const pastMidnight = words(
  'Hours that run past midnight count on the day they start.',
  '跨过午夜的工时计入开始的那一天。',
);

export const levelsByHyphen = words(
  'As in DingTalk, a hyphen separates the levels of a department.',
  '按钉钉的写法，部门中的“-”表示上下级。',
);
