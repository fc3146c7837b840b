import type { Span } from '../../../../contract/errors';
import type { Localized } from '../../../../contract/language';
import { dataLimits } from '../../../../contract/limits';
import { Refusal } from '../../../platform/refusal';

export function both(english: string, chinese: string): Localized {
  return { 'en-US': english, 'zh-CN': chinese };
}

/** A refusal that points into the query. */
export function faultAt(position: Span, fault: Localized, Kind = Refusal): Refusal {
  const place = position.start + 1;
  const text = both(`At character ${place}: ${fault['en-US']}`, `第 ${place} 个字符：${fault['zh-CN']}`);
  return new Kind('invalid', text, { fields: { query: text }, position });
}

/** What the grammar can ask for. */
export const expectations: Record<string, Localized> = {
  column: both('a column', '列名'),
  value: both('a value', '值'),
  operator: both('an operator such as ==', '运算符（如 ==）'),
  junction: both('AND, OR', 'AND、OR'),
  step: both('SORT, DISTINCT, LIMIT', 'SORT、DISTINCT、LIMIT'),
  order: both('ASC, DESC', 'ASC、DESC'),
  count: both('a whole number', '整数'),
};

/** What the grammar can refuse outright. */
export const syntaxFaults = {
  tooLong: both(
    `a query has at most ${dataLimits.queryLength} characters.`,
    `查询最多 ${dataLimits.queryLength} 个字符。`,
  ),
  tooDeep: both(`parentheses go at most ${dataLimits.queryDepth} deep.`, `括号最多嵌套 ${dataLimits.queryDepth} 层。`),
  tooManySteps: both(
    `SORT, DISTINCT and LIMIT take at most ${dataLimits.querySteps} arguments in all.`,
    `SORT、DISTINCT 和 LIMIT 合计最多 ${dataLimits.querySteps} 个参数。`,
  ),
  unclosed: both('this quote is never closed.', '引号没有闭合。'),
  badEscape: both('this escape means nothing. Write \\\\ for a backslash.', '无法识别此转义，反斜杠请写成 \\\\。'),
  badCharacter: both("PostgreSQL's text can't hold this character.", 'PostgreSQL 的文本不能包含此字符。'),
  badUuid: both("this isn't a UUID.", '这不是有效的 UUID。'),
  badDate: both(
    'write a real date, like 2026-03-15 or 2026-03-15@09:30:00.',
    '请输入有效日期，如 2026-03-15 或 2026-03-15@09:30:00。',
  ),
  caseWithOrder: both('[c] goes with equality, IN and the text operators.', '[c] 只能用于等于、IN 和文本运算符。'),
};
