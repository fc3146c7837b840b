import { parseArgs } from 'node:util';
import { type Language, languages, matchLanguage } from '../../locales/languages';
import type { Environment } from '../../server/platform/config/environment';
import { OperatorError } from '../../server/platform/operator-error';

/** The machine's language if Backdesk has it, and otherwise English. Windows sets none of the variables. */
export function languageOfMachine({ LC_ALL, LC_MESSAGES, LANG }: Environment): Language {
  const locale = LC_ALL || LC_MESSAGES || LANG || Intl.DateTimeFormat().resolvedOptions().locale;
  return matchLanguage(locale);
}

/** `npm start -- --language zh-CN`. The other arguments are Umi's. */
export function languageAskedFor(args: string[]): Language | undefined {
  const { values } = parseArgs({ args, options: { language: { type: 'string' } }, strict: false });
  const language = languages.find((known) => known === values.language);
  if (language || values.language === undefined) return language;
  throw new OperatorError(`--language must be ${languages.join(' or ')}.`);
}
