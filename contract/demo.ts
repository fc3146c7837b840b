import type { BuiltInRole } from './permissions';

/** Served by `max dev` alone, for the sign-in page. It is no part of the API. */
export const demoPath = '/api/demo';

export interface DemoInfo {
  accounts: { role: BuiltInRole; mobile: string }[];
  /** The last code "sent" to each number, by its E.164 form. */
  codes: Record<string, string>;
}
