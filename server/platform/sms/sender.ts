import type { Language } from '../../../locales/languages';

export interface CodeMessage {
  /** In E.164 form. */
  mobile: string;
  code: string;
  language: Language;
}

export interface SmsSender {
  readonly name: 'log' | 'aliyun' | 'twilio';
  /** Tries once, and rejects only with an `SmsFailure`. */
  sendCode(message: CodeMessage): Promise<void>;
}

/** Safe to log and to show to administrators: it holds no sign-in code, credential or phone number. */
export class SmsFailure extends Error {
  override readonly name = 'SmsFailure';
}
