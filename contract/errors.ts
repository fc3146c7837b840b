export const successCode = 10000;

/** Scripts rely on these, so a code never changes. Its first three digits are the HTTP status. */
export const errorCodes = {
  invalid: 40000,
  signInRequired: 40100,
  wrongCode: 40101,
  forbidden: 40300,
  crossSite: 40301,
  exceedsOwnAccess: 40302,
  notFound: 40400,
  stale: 40900,
  duplicate: 40901,
  lastAdministrator: 40902,
  inUse: 40903,
  alreadySaved: 40904,
  limitReached: 40905,
  wrongStatus: 40906,
  overBudget: 40907,
  tooLarge: 41300,
  unsupportedType: 41500,
  tooManyRequests: 42900,
  internal: 50000,
  sourceUnreachable: 50200,
  gatewayFailed: 50201,
  unavailable: 50300,
  busy: 50301,
} as const;

export type ErrorKind = keyof typeof errorCodes;

/** A part of a text, by offsets from 0. It ends before `end`. */
export interface Span {
  start: number;
  end: number;
}

/** The `data` of a failed reply. */
export interface ErrorDetails {
  /** A message for each field at fault, by its dotted path. */
  fields?: Record<string, string>;
  /** After a stale write: the record as it is now. */
  current?: unknown;
  /** After too many requests: the seconds to wait. */
  retryAfter?: number;
  /** After a faulty query of the data browser: where the fault is. */
  position?: Span;
}

export interface Envelope<Data> {
  code: number;
  message: string;
  data: Data;
}
