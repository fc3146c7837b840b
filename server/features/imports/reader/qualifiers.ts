import type { ImportField } from '../../../../contract/choices';
import { type Merge, plain, type SheetRow } from './sheet';

/** Whether it must be filled in, how it is written, and that it is the person's own. */
const general =
  /^(?:required|optional|mandatory|unique|text|number|primary|main|own|self|current|full|legal|chinese|english|s|[必选]填项?|非必填|可选|唯一|不可重复|不可修改|文本|数字|本人|主要?|现任|当前|中文|英文|\d+位(?:数字)?|[^\p{L}]*)$/u;
const example = /^(?:e\.?g\b|example|format|例如|示例|如:|例:|格式)/;
const dateFormat = /^(?:[ymd]+|[年月日]+|utc|gmt|local|iso)$/;

const particular: Partial<Record<ImportField, RegExp>> = {
  mobile: /^(?:work|business|工作|mobile|cell|with country code|含区号|含国家码)$/,
  email: /^(?:work|business|company|工作|公司|企业)$/,
  hiredOn: dateFormat,
  leftOn: dateFormat,
  date: dateFormat,
  endDate: dateFormat,
  department: /^(?:path|full path|路径|全路径|全称)$/,
  active:
    /^(?:(?:\d[ =]*)?(?:y|n|yes|no|true|false|active|inactive|是|否|在职|离职|正常|启用|停用) ?)+$|^(?:as of|截至)/,
  // Not days: how long a day is, the file doesn't say.
  duration:
    /^(?:(?:in |to \d+ |单位)?(?:h+|hrs?|hours?|m+|mins?|minutes?|ss|secs?|seconds?|小时|时|分钟?|秒)|单位|decimal|rounded|actual|total|hours and minutes|实际)$/,
};

/** Whether words in brackets leave a title's meaning as it is. “Phone (Emergency contact)” is somebody else's. */
export function isHarmless(qualifier: string, field: ImportField): boolean {
  const text = plain(qualifier).toLowerCase();
  const isKnown = (part: string): boolean => general.test(part) || Boolean(particular[field]?.test(part));
  return example.test(text) || text.split(/ ?[-,;:/.、] ?/).every(isKnown);
}

const contact = /emergency|next of kin|spouse|紧急联[系络]|家属|家庭成员|配偶|亲属/i;
const superior = /manager|supervisor|上级|主管|负责人|推荐人/i;

/** In “Emergency contact, Relationship, Phone”, the number is the contact's. */
export function followsContact(field: ImportField, titles: string[], column: number): boolean {
  if (field !== 'mobile') return false;
  const before = titles.slice(0, column).map(plain);
  const title = before.findLast((text) => !/relation|关系/i.test(text)) ?? '';
  return contact.test(title) && !/phone|mobile|电话|手机|方式/i.test(title);
}

/** The header's titles. One under a merged title such as “Emergency contact” has that added in brackets. */
export function qualifiedTitles(header: SheetRow, above: SheetRow | undefined, merges: Merge[]): string[] {
  const groups = merges.flatMap(({ column, lastColumn, top, bottom }) => {
    const title = above?.cells[column] ?? '';
    // What is merged from the first column on is the title of the whole table.
    const isGroup = column > 0 && top === above?.number && bottom === top;
    return isGroup && [contact, superior].some((who) => who.test(plain(title))) ? { column, lastColumn, title } : [];
  });
  return header.cells.map((title, at) => {
    const group = groups.find(({ column, lastColumn }) => at >= column && at <= lastColumn);
    return group && title ? `${title} (${group.title})` : title;
  });
}
