import type { ErrorKind, Span } from '../../contract/errors';
import { type Message, msg } from '../../locales/message';

interface RefusalDetails {
  fields?: Record<string, Message>;
  current?: unknown;
  retryAfter?: number;
  position?: Span;
}

/** An expected error. It rolls the transaction back, and reaches the caller in their language. */
export class Refusal extends Error {
  constructor(
    readonly kind: ErrorKind,
    readonly text: Message,
    readonly details: RefusalDetails = {},
  ) {
    // The text is worded only for whoever reads it: an import can refuse 100,000 rows.
    super(kind);
  }
}

/** A refusal that a form shows beside one of its fields. */
export function refusalAt(field: string, kind: ErrorKind, text: Message): Refusal {
  return new Refusal(kind, text, { fields: { [field]: text } });
}

export function signInRequired(): Refusal {
  return new Refusal('signInRequired', msg('errors.signInRequired'));
}

export function databaseUnavailable(): Refusal {
  return new Refusal('unavailable', msg('errors.databaseUnavailable'));
}

export function serverBusy(): Refusal {
  return new Refusal('busy', msg('errors.serverBusy'), { retryAfter: 5 });
}

export function forbidden(): Refusal {
  return new Refusal('forbidden', msg('errors.forbidden'));
}

export function fieldForbidden(field: string): Refusal {
  return refusalAt(field, 'forbidden', msg('errors.fieldForbidden'));
}

export function endsBeforeStart(): Refusal {
  return refusalAt('endsOn', 'invalid', msg('errors.endsBeforeStart'));
}

export function reasonNeeded(): Refusal {
  return refusalAt('comment', 'invalid', msg('errors.reasonNeeded'));
}

/** Also for a record outside the reader's scope, which must look the same as one that doesn't exist. */
export function notFound(): Refusal {
  return new Refusal('notFound', msg('errors.notFound'));
}

/** `current` is the record as its writer may see it now. */
export function staleWrite(current: unknown): Refusal {
  return new Refusal('stale', msg('errors.staleWrite'), { current });
}

export function requireVersion(current: { version: number }, expected: number): void {
  if (current.version !== expected) throw staleWrite(current);
}
