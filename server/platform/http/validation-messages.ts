import type { z } from 'zod';
import type { Localized } from '../../../contract/language';

const required: Localized = { 'en-US': 'This is required.', 'zh-CN': '此项为必填项。' };
const notValid: Localized = { 'en-US': "This value isn't valid.", 'zh-CN': '该值无效。' };

const expectations: Record<string, Localized> = {
  int: { 'en-US': 'Enter a whole number.', 'zh-CN': '请输入整数。' },
  number: { 'en-US': 'Enter a number.', 'zh-CN': '请输入数字。' },
  string: { 'en-US': 'Send this as text.', 'zh-CN': '应为文本。' },
  boolean: { 'en-US': 'Send true or false.', 'zh-CN': '应为 true 或 false。' },
  array: { 'en-US': 'Send this as a list.', 'zh-CN': '应为列表。' },
  object: { 'en-US': 'Send a JSON object.', 'zh-CN': '应为 JSON 对象。' },
  email: {
    'en-US': 'Enter an email address such as name@example.com.',
    'zh-CN': '请输入正确的邮箱，例如 name@example.com。',
  },
  date: { 'en-US': 'Enter a real date, written like 2026-03-15.', 'zh-CN': '请输入有效日期，格式如 2026-03-15。' },
};

function tooSmall({ origin, minimum }: z.core.$ZodIssueTooSmall): Localized {
  if (origin === 'string') return required;
  if (origin === 'array') return { 'en-US': `Choose at least ${minimum}.`, 'zh-CN': `请至少选择 ${minimum} 项。` };
  return { 'en-US': `Enter ${minimum} or more.`, 'zh-CN': `不能小于 ${minimum}。` };
}

function tooBig({ origin, maximum }: z.core.$ZodIssueTooBig): Localized {
  if (origin === 'string')
    return { 'en-US': `Use at most ${maximum} characters.`, 'zh-CN': `最多 ${maximum} 个字符。` };
  if (origin === 'array') return { 'en-US': `Choose at most ${maximum}.`, 'zh-CN': `最多选择 ${maximum} 项。` };
  return { 'en-US': `Enter ${maximum} or less.`, 'zh-CN': `不能大于 ${maximum}。` };
}

/** Says what to do about a Zod issue. Never repeats the input, which may be a sign-in code. */
export function describeIssue(issue: z.core.$ZodIssue): Localized {
  switch (issue.code) {
    case 'custom':
      return (issue.params?.localized as Localized | undefined) ?? notValid;
    case 'invalid_type':
      return issue.input == null ? required : (expectations[issue.expected] ?? notValid);
    case 'invalid_format':
      return expectations[issue.format] ?? notValid;
    case 'invalid_value':
      return { 'en-US': `Use one of: ${issue.values.join(', ')}.`, 'zh-CN': `可用的值：${issue.values.join('、')}。` };
    case 'unrecognized_keys':
    case 'invalid_key':
      return { 'en-US': 'There is no such field.', 'zh-CN': '没有这个字段。' };
    case 'too_small':
      return tooSmall(issue);
    case 'too_big':
      return tooBig(issue);
    default:
      return notValid;
  }
}
