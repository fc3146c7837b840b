import type { Span } from '../../../../contract/errors';
import { type Localized, words } from '../../../../contract/language';
import { dataLimits } from '../../../../contract/limits';
import { Refusal } from '../../../platform/refusal';
import type { Segment } from './syntax';

/** A refusal that points into the query. */
export function faultAt(position: Span, fault: Localized, Kind = Refusal): Refusal {
  const place = position.start + 1;
  const text = words(`At character ${place}: ${fault['en-US']}`, `第 ${place} 个字符：${fault['zh-CN']}`);
  return new Kind('invalid', text, { fields: { query: text }, position });
}

export function spellingOf({ kind, name }: Segment): string {
  if (kind === 'name') return name;
  return kind === 'keyword' ? `@${name}` : `[${kind === 'key' ? `'${name}'` : name}]`;
}

export function misplaced(segment: Segment): Refusal {
  const written = spellingOf(segment);
  return faultAt(segment.at, words(`“${written}” can't follow here.`, `此处不能接“${written}”。`));
}

/** What the grammar can ask for. */
export const expectations: Record<string, Localized> = {
  column: words('a column', '列名'),
  value: words('a value', '值'),
  operator: words('an operator such as ==', '运算符（如 ==）'),
  junction: words('AND, OR', 'AND、OR'),
  step: words('SORT, DISTINCT, LIMIT', 'SORT、DISTINCT、LIMIT'),
  order: words('ASC, DESC', 'ASC、DESC'),
  variable: words('a variable such as $x', '变量（如 $x）'),
  size: words('.@count', '.@count'),
  subscript: words('a key in quotes, a position from 0, *', '带引号的键、从 0 起的位置、*'),
  count: words('a whole number', '整数'),
};

/** What the grammar can refuse outright. */
export const syntaxFaults = {
  tooLong: words(
    `a query has at most ${dataLimits.queryLength} characters.`,
    `查询最多 ${dataLimits.queryLength} 个字符。`,
  ),
  tooDeep: words(`parentheses go at most ${dataLimits.queryDepth} deep.`, `括号最多嵌套 ${dataLimits.queryDepth} 层。`),
  tooManySteps: words(
    `SORT, DISTINCT and LIMIT take at most ${dataLimits.querySteps} arguments in all.`,
    `SORT、DISTINCT 和 LIMIT 合计最多 ${dataLimits.querySteps} 个参数。`,
  ),
  unclosed: words('this quote is never closed.', '引号没有闭合。'),
  badEscape: words('this escape means nothing. Write \\\\ for a backslash.', '无法识别此转义，反斜杠请写成 \\\\。'),
  badCharacter: words("PostgreSQL's text can't hold this character.", 'PostgreSQL 的文本不能包含此字符。'),
  badUuid: words("this isn't a UUID.", '这不是有效的 UUID。'),
  badDate: words(
    'write a real date, like 2026-03-15 or 2026-03-15@09:30:00.',
    '请输入有效日期，如 2026-03-15 或 2026-03-15@09:30:00。',
  ),
  caseWithOrder: words('[c] goes with equality, IN and the text operators.', '[c] 只能用于等于、IN 和文本运算符。'),
};
