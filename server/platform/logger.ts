import type { FastifyRequest } from 'fastify';
import { type DestinationStream, type Logger, pino } from 'pino';
import type { LogLevel } from './config';
import { withoutQuery } from './database/errors';

function hideLongNumbers(text: string): string {
  return text.replace(/\d{6,}/g, '[number]');
}

function describeError(thrown: unknown): object {
  const error = withoutQuery(thrown);
  if (!(error instanceof Error)) return { message: hideLongNumbers(String(error)) };
  return { type: error.name, message: hideLongNumbers(error.message), stack: hideLongNumbers(error.stack ?? '') };
}

/** The route's pattern stands in for the address, whose query may hold a phone number. */
function describeRequest(request: FastifyRequest): object {
  return { method: request.method, route: request.routeOptions.url, address: request.ip };
}

/** JSON lines. Bodies, headers and query parameters are never logged: they carry codes, tokens and phone numbers. */
export function createLogger(level: LogLevel, destination?: DestinationStream): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: describeError, req: describeRequest },
    },
    destination,
  );
}
