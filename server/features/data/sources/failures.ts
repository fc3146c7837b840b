import { DatabaseError } from 'pg';
import { dataLimits } from '../../../../contract/limits';
import { type Message, msg } from '../../../../locales/message';
import { isOutage, withoutQuery } from '../../../platform/database/errors';
import { Refusal } from '../../../platform/refusal';
import { CatalogueMiss } from '../refusals';

// The driver's own messages name the host and the user, which are parts of the source's URL.
const causes: [RegExp, Message][] = [
  [/^28/, msg('data.cause.password')],
  [/^3D/, msg('data.cause.noDatabase')],
  [/^53300/, msg('data.cause.connections')],
  [/^ECONNREFUSED/, msg('data.cause.refused')],
  [/^(ENOTFOUND|EAI_AGAIN)/, msg('data.cause.unknownHost')],
  [/CERT|SSL|TLS/, msg('data.cause.tls')],
];

const noAnswer: Message = msg('data.cause.noAnswer');

export function unreachable(source: string, error: unknown): Refusal {
  const { code, message } = withoutQuery(error) as NodeJS.ErrnoException;
  const cause = causes.find(([pattern]) => pattern.test(code ?? message))?.[1] ?? noAnswer;
  return new Refusal('sourceUnreachable', msg('data.unreachable', { source, cause }));
}

function tookTooLong(): Refusal {
  return new Refusal('limitReached', msg('data.tookTooLong', { limit: dataLimits.seconds }));
}

export function isConnectionLost(error: unknown): boolean {
  return isOutage(error) || (withoutQuery(error) as Error).message === 'Query read timeout';
}

export function databaseErrorOf(error: unknown): DatabaseError | undefined {
  const cause = withoutQuery(error);
  return cause instanceof DatabaseError ? cause : undefined;
}

export function isTimeout(error: unknown): boolean {
  return databaseErrorOf(error)?.code === '57014';
}

export function quoteDatabaseError({ message }: DatabaseError): Message {
  return msg('data.quoteDatabaseError', { message });
}

/** An error from an external database goes to the user, and doesn't count as a server error. */
export function explainFailure(source: string, error: unknown): unknown {
  if (isConnectionLost(error)) return unreachable(source, error);
  const cause = databaseErrorOf(error);
  if (!cause) return error;
  if (isTimeout(error)) return tookTooLong();
  // Class 42 has unknown names, unfit types and missing privileges.
  const Kind = cause.code?.startsWith('42') ? CatalogueMiss : Refusal;
  return new Kind(cause.code === '42501' ? 'forbidden' : 'invalid', quoteDatabaseError(cause));
}
