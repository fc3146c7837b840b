import { DrizzleQueryError } from 'drizzle-orm';
import { DatabaseError } from 'pg';
import type { Refusal } from '../refusal';

/** Drizzle wraps the driver's error in one whose message repeats the query's parameters. */
export function withoutQuery(error: unknown): unknown {
  return error instanceof DrizzleQueryError ? error.cause : error;
}

/** For `.catch()`: turns the violation of a named constraint into its refusal. */
export function refuseViolations(refusals: Record<string, () => Refusal>): (error: unknown) => never {
  return (error) => {
    const cause = withoutQuery(error);
    const refusal = cause instanceof DatabaseError ? refusals[cause.constraint ?? ''] : undefined;
    throw refusal ? refusal() : error;
  };
}

// Connection exceptions, too many connections, a server shutting down or starting up, and the socket's own errors.
const outageCodes = /^(08|53300|57P0|ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN)/;
// pg gives these no code.
const outageMessages = /^(Connection terminated|timeout exceeded when trying to connect|Client .* not queryable)/;

export function isOutage(error: unknown): boolean {
  const { code = '', message = '', severity } = (withoutQuery(error) ?? {}) as Partial<DatabaseError>;
  // FATAL is PostgreSQL's word for whatever refuses or ends a connection.
  return severity === 'FATAL' || outageCodes.test(code) || outageMessages.test(message);
}

/** The outages in which the database is there, but the pool or PostgreSQL itself has no connection to spare. */
export function isOverload(error: unknown): boolean {
  const { code, message } = (withoutQuery(error) ?? {}) as Partial<DatabaseError>;
  return code === '53300' || message === 'timeout exceeded when trying to connect';
}
