import type { BuiltInRole } from './permissions';

/** Served by `max dev` alone, for the sign-in page and the page of mail. It is no part of the API. */
export const demoPath = '/api/demo';

export const demoMailPath = '/demo/mail';

export interface DemoInfo {
  accounts: { role: BuiltInRole; mobile: string }[];
  /** The last code "sent" to each number, by its E.164 form. */
  codes: Record<string, string>;
  /** The latest mail that would have gone out, newest first. */
  mail: { id: string; at: string; to: string; subject: string; text: string }[];
}
