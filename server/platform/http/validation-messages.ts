import type { z } from 'zod';
import { joined, type Message, msg } from '../../../locales/message';

const required: Message = msg('validation.required');
const notValid: Message = msg('validation.notValid');

const expectations: Record<string, Message> = {
  int: msg('validation.expected.int'),
  number: msg('validation.expected.number'),
  string: msg('validation.expected.string'),
  boolean: msg('validation.expected.boolean'),
  array: msg('validation.expected.array'),
  object: msg('validation.expected.object'),
  email: msg('validation.expected.email'),
  date: msg('validation.expected.date'),
};

function tooSmall({ origin, ...issue }: z.core.$ZodIssueTooSmall): Message {
  const minimum = Number(issue.minimum);
  if (origin === 'string') return required;
  if (origin === 'array') return msg('validation.tooFew', { minimum });
  return msg('validation.tooSmall', { minimum });
}

function tooBig({ origin, ...issue }: z.core.$ZodIssueTooBig): Message {
  const maximum = Number(issue.maximum);
  if (origin === 'string') return msg('validation.tooLong', { maximum });
  if (origin === 'array') return msg('validation.tooMany', { maximum });
  return msg('validation.tooBig', { maximum });
}

/** Says what to do about a Zod issue. Never repeats the input, which may be a sign-in code. */
export function describeIssue(issue: z.core.$ZodIssue): Message {
  switch (issue.code) {
    case 'custom':
      return (issue.params?.message as Message | undefined) ?? notValid;
    case 'invalid_type':
      return issue.input == null ? required : (expectations[issue.expected] ?? notValid);
    case 'invalid_format':
      return expectations[issue.format] ?? notValid;
    case 'invalid_value':
      return msg('validation.oneOf', { values: joined(issue.values.map(String)) });
    case 'unrecognized_keys':
    case 'invalid_key':
      return msg('validation.unknownField');
    case 'too_small':
      return tooSmall(issue);
    case 'too_big':
      return tooBig(issue);
    default:
      return notValid;
  }
}
