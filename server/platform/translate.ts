import { IntlMessageFormat } from 'intl-messageformat';
import { type Language, languages } from '../../locales/languages';
import type { MessageKey, MessageValue } from '../../locales/message';

/** The same text in every language. */
export type Translations = Record<Language, string>;

// esbuild bundles every file that fits this pattern, so a new language needs no import here.
const catalogues = Object.fromEntries(
  languages.map((language) => [language, require(`../../locales/${language}/server/index.ts`).default]),
) as Record<Language, Record<MessageKey, string>>;

const formats = new Map<string, IntlMessageFormat>();

function formatOf(language: Language, key: MessageKey): IntlMessageFormat {
  const id = `${language} ${key}`;
  const format = formats.get(id) ?? new IntlMessageFormat(catalogues[language][key], language, {}, { ignoreTag: true });
  formats.set(id, format);
  return format;
}

/** Words a message and those inside it. A string or a number comes out as it is. */
export function translate(language: Language, message: MessageValue): string {
  if (typeof message !== 'object') return String(message);
  const word = (part: MessageValue): string => translate(language, part);
  if ('items' in message) return message.items.map(word).join(catalogues[language][message.separator]);
  if ('anyOf' in message) {
    return new Intl.ListFormat(language, { type: 'disjunction' }).format(new Set(message.anyOf.map(word)));
  }
  const values = Object.entries(message.values ?? {}).map(([name, value]) => [
    name,
    typeof value === 'object' ? word(value) : value,
  ]);
  return formatOf(language, message.key).format(Object.fromEntries(values)) as string;
}

/** For a text that is stored, as a later version may no longer have its key. */
export function translateForAll(message: MessageValue): Translations {
  return Object.fromEntries(languages.map((language) => [language, translate(language, message)])) as Translations;
}
