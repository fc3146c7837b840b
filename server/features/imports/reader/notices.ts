import type { DateOrder } from '../../../../contract/choices';
import { joined, type Message, type MessageKey, msg } from '../../../../locales/message';
import type { SheetRow } from './sheet';

const longestQuote = 40;
const rowsListed = 10;

function quote(text: string): string {
  return `“${text.slice(0, longestQuote).replace(/[\p{Cc}\p{Cs}]/gu, '\uFFFD')}${text.length > longestQuote ? '…' : ''}”`;
}

function listed(items: string[], total = items.length): Message {
  const rest = total - items.length;
  return rest ? msg('importReader.andMore', { items: joined(items), rest, total }) : joined(items);
}

/** The texts aren't shortened, since the user may have to repeat one in an answer. */
export function quoted(texts: string[]): Message {
  return listed(texts.map((text) => `“${text}”`));
}

/** A notice about a list of items, or undefined if there are none. */
function about(key: MessageKey, items: string[], total?: number): Message | undefined {
  return items.length > 0 ? msg(key, { list: listed(items, total) }) : undefined;
}

function aboutRows(key: MessageKey, rows: SheetRow[]): Message | undefined {
  const shown = rows.slice(0, rowsListed).map(({ number, cells }) => `${number} ${quote(cells.find(Boolean) ?? '')}`);
  return about(key, shown, rows.length);
}

export function sheetRead(sheet: string, sheets: string[]): Message {
  const others = sheets.filter((name) => name !== sheet);
  return others.length > 0
    ? msg('importReader.sheetReadOfSeveral', { sheet, others: quoted(others) })
    : msg('importReader.sheetRead', { sheet });
}

/** A column without a title is named by its number. */
export function columnsLeftOut(columns: number[], titles: string[]): Message | undefined {
  const names = columns.map((column) => (titles[column] ? quote(titles[column]) : `#${column + 1}`));
  return about('importReader.columnsLeftOut', names);
}

export function rowsLeftOut(rows: SheetRow[]): Message | undefined {
  return aboutRows('importReader.rowsLeftOut', rows);
}

export function rowsWithOnlyName(rows: SheetRow[]): Message | undefined {
  return aboutRows('importReader.rowsWithOnlyName', rows);
}

export function readAsOneDepartment(names: string[]): Message | undefined {
  return about('importReader.readAsOneDepartment', names.slice(0, rowsListed).map(quote), names.length);
}

export function leaversRead(count: number): Message | undefined {
  if (count === 0) return undefined;
  return msg('importReader.leaversRead', { count });
}

export function leaversUnread(title: string, row: number, value: string): Message {
  return msg('importReader.leaversUnread', { title: quote(title), value: quote(value), row });
}

export function orderInferred(order: DateOrder, text: string, date: string): Message {
  return msg('importReader.orderInferred', { part: msg(`importReader.firstPart.${order}`), text: quote(text), date });
}

export const inSeconds = msg('importReader.inSeconds');

export const byDay = msg('importReader.byDay');

export const pastMidnight = msg('importReader.pastMidnight');

export const levelsByHyphen = msg('importReader.levelsByHyphen');
