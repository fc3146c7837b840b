import { type ErrorDetails, type ErrorKind, errorCodes } from '@contract/errors';

/** Why a call failed, in the reader's language. */
export class ApiError extends Error {
  constructor(
    readonly code: number,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }

  is(kind: ErrorKind): boolean {
    return this.code === errorCodes[kind];
  }

  /** The server said no, as opposed to failing to answer. */
  get isRefusal(): boolean {
    return this.code < errorCodes.internal;
  }
}

/** The record is gone, out of the reader's scope, or never was. An ended session is no such refusal. */
export function isRefused(error: unknown): boolean {
  return error instanceof ApiError && error.isRefusal && !error.is('signInRequired');
}
