import type { ErrorKind, Span } from '../../contract/errors';
import type { Localized } from '../../contract/language';

interface RefusalDetails {
  fields?: Record<string, Localized>;
  current?: unknown;
  retryAfter?: number;
  position?: Span;
}

/** An expected "no": it rolls the transaction back and reaches the caller in their language. */
export class Refusal extends Error {
  constructor(
    readonly kind: ErrorKind,
    readonly text: Localized,
    readonly details: RefusalDetails = {},
  ) {
    super(text['en-US']);
  }
}

/** A refusal that a form shows beside one of its fields. */
export function refusalAt(field: string, kind: ErrorKind, text: Localized): Refusal {
  return new Refusal(kind, text, { fields: { [field]: text } });
}

export function signInRequired(): Refusal {
  return new Refusal('signInRequired', { 'en-US': 'Sign in to continue.', 'zh-CN': '请先登录。' });
}

export function databaseAway(): Refusal {
  return new Refusal('unavailable', {
    'en-US': "The database can't be reached just now. Try again in a moment.",
    'zh-CN': '暂时无法连接数据库，请稍后再试。',
  });
}

export function serverBusy(): Refusal {
  const text = { 'en-US': 'The server is busy. Try again in a moment.', 'zh-CN': '服务器繁忙，请稍后再试。' };
  return new Refusal('busy', text, { retryAfter: 5 });
}

export function forbidden(): Refusal {
  return new Refusal('forbidden', {
    'en-US': "Your roles don't allow this. Ask an administrator if you need it.",
    'zh-CN': '您的角色无权进行此操作，如有需要请联系管理员。',
  });
}

export function fieldForbidden(field: string): Refusal {
  return refusalAt(field, 'forbidden', {
    'en-US': "Your roles don't allow you to set this.",
    'zh-CN': '您的角色无权设置此项。',
  });
}

export function endsBeforeStart(): Refusal {
  return refusalAt('endsOn', 'invalid', {
    'en-US': "The end can't come before the start.",
    'zh-CN': '结束日期不能早于开始日期。',
  });
}

export function reasonNeeded(): Refusal {
  return refusalAt('comment', 'invalid', { 'en-US': 'Give a reason.', 'zh-CN': '请填写原因。' });
}

/** Also the answer for a record outside the reader's scope, which must not be told from one that doesn't exist. */
export function notFound(): Refusal {
  return new Refusal('notFound', {
    'en-US': "This doesn't exist, or you may not see it.",
    'zh-CN': '该内容不存在，或您无权查看。',
  });
}

/** `current` is the record as its writer may see it now. */
export function staleWrite(current: unknown): Refusal {
  return new Refusal(
    'stale',
    {
      'en-US': 'Somebody changed this record in the meantime. Check their changes, then save again.',
      'zh-CN': '此记录刚被他人修改，请核对后再保存。',
    },
    { current },
  );
}

export function requireVersion(current: { version: number }, expected: number): void {
  if (current.version !== expected) throw staleWrite(current);
}
