import { joined, type Message, msg } from '../../../../locales/message';
import { quoted } from './notices';
import type { Question } from './types';

export function whichEncoding(asChinese: string, asOther: string): Question {
  return { about: 'encoding', text: msg('importReader.whichEncoding', { asChinese, asOther }) };
}

export function whichSheet(names: string[]): Question {
  return { about: 'sheet', text: msg('importReader.whichSheet', { names: joined(names) }) };
}

export function whichHeaderRow(row: number): Question {
  return { about: 'headerRow', text: msg('importReader.whichHeaderRow', { row }) };
}

export function whichColumns(missing: Message[]): Question {
  const list = joined(missing, 'importReader.missingSeparator');
  return { about: 'columns', text: msg('importReader.whichColumns', { list }) };
}

export function whichOfTwoColumns(title: string): Question {
  return { about: 'columns', text: msg('importReader.whichOfTwoColumns', { title }) };
}

export function whichDateOrder(row: number, date: string): Question {
  return { about: 'dateOrder', text: msg('importReader.whichDateOrder', { date, row }) };
}

export function whichOfBothDateOrders(one: string, other: string): Question {
  return { about: 'dateOrder', text: msg('importReader.whichOfBothDateOrders', { one, other }) };
}

export function whichStatusColumn(titles: string[]): Question {
  const list = quoted(titles);
  return { about: 'columns', text: msg('importReader.whichStatusColumn', { list }) };
}

export function whetherStatus(finding: Message): Question {
  return { about: 'columns', text: msg('importReader.whetherStatus', { finding }) };
}

export function whichStatuses(title: string, values: string[]): Question {
  const list = quoted(values);
  return { about: 'statuses', text: msg('importReader.whichStatuses', { title, list }) };
}

export function whichUnit(row: number, count: string): Question {
  return { about: 'durationUnit', text: msg('importReader.whichUnit', { count, row }) };
}

export function whichFirstDay(title: string, tried: string | undefined): Question {
  return {
    about: 'firstDay',
    text: tried ? msg('importReader.wrongFirstDay', { title, tried }) : msg('importReader.whichFirstDay', { title }),
  };
}
