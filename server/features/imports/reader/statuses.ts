import type { ImportLayout, ReadOptions } from '../../../../contract/imports';
import { importLimits, textLimits } from '../../../../contract/limits';
import type { Message } from '../../../../locales/message';
import { forEachYielding } from '../../../platform/chunks';
import { leaverFlags } from './header-names';
import { memoize } from './memoize';
import { leaversUnread } from './notices';
import { whetherStatus, whichStatuses } from './questions';
import { plain, type SheetRow } from './sheet';
import type { Remarks } from './types';
import { damageOf, placeholder, readName } from './values';

function keyOf(text: string): string {
  return plain(text)
    .toLowerCase()
    .replace(/[\s_?-]/g, '');
}

function setOf(list: string): Set<string> {
  return new Set(list.split(',').map(keyOf));
}

// Words such as “Future start”, 待入职 and 未激活 are in neither list: companies differ on whether those may sign in.
const employed =
  setOf(`active, enabled, employed, current, working, full time, part time, permanent, regular, temporary,
  contractor, intern, trainee, apprentice, probation, probationary, on probation, on leave, leave of absence,
  parental leave, maternity leave, sick leave, notice period, 在职, 在岗, 正式, 正式员工, 已转正, 转正, 试用, 试用期, 实习,
  实习期, 实习生, 全职, 兼职, 返聘, 退休返聘, 待离职, 休假, 产假, 病假, 正常, 启用, 已启用, 已激活`);
const gone = setOf(`deactivated, inactive, disabled, terminated, voluntarily terminated, involuntarily terminated,
  terminated for cause, resigned, left, leaver, former, former employee, ex employee, departed, exited, separated,
  dismissed, fired, laid off, retired, deceased, offboarded, archived, deleted, suspended, 离职, 已离职, 主动离职,
  被动离职, 自动离职, 辞职, 已辞职, 辞退, 已辞退, 解雇, 解聘, 开除, 资遣, 退休, 已退休, 停用, 已停用, 禁用, 已禁用, 冻结,
  已冻结, 暂停, 已暂停, 注销, 已注销, 已删除, 已退出, 退出企业`);
const yes = setOf('yes, y, true, 是');
const no = setOf('no, n, false, 否');
const negativeTitles = setOf(leaverFlags);

/** Null for a value that isn't known. */
export function statusReader(title: string): (text: string) => boolean | null {
  const key = keyOf(plain(title).replace(/\(.*/, ''));
  const isNegative = negativeTitles.has(key);
  // Under “Status”, systems disagree about 0 and 1: RuoYi's 0 is an active account.
  const isFlag = isNegative || /^(?:is)?active$|enabled$|^是否|^在职$/.test(key);
  return (text) => {
    const word = keyOf(text);
    if (employed.has(word) || gone.has(word)) return employed.has(word);
    if (yes.has(word) || (isFlag && text === '1')) return !isNegative;
    return no.has(word) || (isFlag && text === '0') ? isNegative : null;
  };
}

const leaverLabel =
  /^(?:已?(?:离职|退休)(?:人员|员工)?(?:名单|花名册|名册|信息)?表?|leavers?|left|(?:former|ex|past|terminated|inactive|resigned)(?:employees|staff)?|terminations)(?:list|report)?\d*$/;
/** What a title may begin with: a number, a company or a period. */
const lead = /^.*?(?=已?(?:离职|退休)(?:人员|员工))|^.* - |^(?:q\d |[\d一二三四五六七八九十]+[、.年 ]?)+/i;
/** As in 在职及离职人员 and 不含离职人员. */
const namesOthers = /在职|[入含括及和与、/不非未除无待拟]$|[不未][含包]|除|\b(?:active|current|excl|incl|without)/i;

/** Of a sheet's name, a title or a heading. */
export function namesLeavers(label: string): boolean {
  const text = plain(label.slice(0, textLimits.name)).replace(/\(.*\)|:$/g, '');
  const [start = ''] = lead.exec(text) ?? [];
  const isOfAll = namesOthers.test(start.replace(/^[\d一二三四五六七八九十]+、/, ''));
  return leaverLabel.test(keyOf(text)) || (!isOfAll && leaverLabel.test(keyOf(text.slice(start.length))));
}

/** Such as 甲（已离职） or “Ana [left]”. */
export function isMarkedAsLeaver(name: string): boolean {
  const [, mark] = /[([【]([^()[\]【】]+)[)\]】]/.exec(plain(name)) ?? [];
  return mark !== undefined && gone.has(keyOf(mark));
}

/**
 * A column that is left out may be the status under a title that isn't known, and its leavers would come in as active.
 * Once columns have been chosen, that is only pointed out.
 */
export async function lookForLeavers(
  rows: SheetRow[],
  leftOut: number[],
  titles: string[],
  isChosen: boolean,
): Promise<Remarks> {
  // A marital status may be “Separated”.
  const saysGone = memoize((text) => gone.has(keyOf(text)) && !/^separated$/i.test(text));
  let notice: Message | undefined;
  await forEachYielding(rows, ({ number, cells }) => {
    const column = notice ? undefined : leftOut.find((at) => cells[at] && saysGone(cells[at]));
    if (column !== undefined) notice = leaversUnread(titles[column] || `#${column + 1}`, number, cells[column] ?? '');
  });
  return notice && !isChosen ? { question: whetherStatus(notice) } : { notice };
}

/** Each value in the status column with its meaning. */
export async function settleStatuses(
  rows: SheetRow[],
  column: number | undefined,
  titles: string[],
  answers: ReadOptions['statuses'] = [],
): Promise<Remarks & { statuses: ImportLayout['statuses']; meanings: Map<string, boolean | null> }> {
  const counts = new Map<string, number>();
  if (column !== undefined) {
    await forEachYielding(rows, ({ cells }) =>
      counts.set(cells[column] ?? '', (counts.get(cells[column] ?? '') ?? 0) + 1),
    );
  }
  const title = titles[column ?? -1] ?? '';
  const read = statusReader(title);
  const answered = new Map(answers.map(({ value, active }) => [value, active]));
  // Some programs write “True” or nothing.
  const isTicked = counts.size === 2 && [...counts.keys()].some((text) => /^true$/i.test(text) && read(text));

  const all: ImportLayout['statuses'] = [];
  await forEachYielding([...counts], ([value, count]) => {
    const isStatus = value ? !placeholder.test(value) && !damageOf(value) && readName(value) === value : isTicked;
    if (isStatus) all.push({ value, rows: count, active: answered.get(value) ?? read(value) });
  });
  const open = all.flatMap(({ value, active }) => (active === null ? value : [])).slice(0, importLimits.statuses);
  return {
    statuses: all.slice(0, importLimits.statuses),
    meanings: new Map(all.map(({ value, active }) => [value, active])),
    question: open.length > 0 ? whichStatuses(title, open) : undefined,
  };
}
