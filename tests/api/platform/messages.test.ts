import { readdirSync } from 'node:fs';
import { IntlMessageFormat } from 'intl-messageformat';
import { languages, matchLanguage } from '../../../locales/languages';
import { joined, msg } from '../../../locales/message';
import { translate } from '../../../server/platform/translate';

/** The entries of every file in a language's folder, whether an index lists the file or not. */
function entriesOf(language: string): [string, string][] {
  return readdirSync(`locales/${language}`, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!index|browser)\.ts$/.test(file))
    .flatMap((file) => Object.values<object>(require(`../../../locales/${language}/${file}`)).flatMap(Object.entries));
}

function argumentsIn(elements: ReturnType<IntlMessageFormat['getAst']>): string[] {
  return elements.flatMap((element) => {
    if (element.type === 0 || !('value' in element)) return [];
    const options = 'options' in element ? Object.values(element.options) : [];
    return [element.value, ...options.flatMap(({ value }) => argumentsIn(value))];
  });
}

function argumentsByKey(language: string) {
  return Object.fromEntries(
    entriesOf(language).map(([key, text]) => {
      const names = argumentsIn(new IntlMessageFormat(text, language, {}, { ignoreTag: true }).getAst());
      // A language may count the items that a list leaves out, or all of them.
      return [key, new Set(names.map((name) => (key === 'importReader.andMore' && name === 'total' ? 'rest' : name)))];
    }),
  );
}

test.each(languages)('every message in %s parses, and takes the arguments of the English one', (language) => {
  expect(argumentsByKey(language)).toEqual(argumentsByKey('en-US'));
});

test('no key is in two files, where one would hide the other', () => {
  const keys = entriesOf('en-US').map(([key]) => key);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

test('messages nest, and their values come out as they are', () => {
  const fault = msg('validation.oneOf', { values: joined([2026, "it's {<b>}"]) });
  const message = msg('errors.atField', { field: 10000, fault });
  expect(translate('en-US', message)).toBe("10000: Use one of: 2026, it's {<b>}.");
  expect(translate('zh-CN', message)).toBe("10000：可用的值：2026、it's {<b>}。");
});

test.each([
  [['zh-TW', 'en'], 'zh-CN'],
  [['', 'tlh', 'EN-gb', 'zh'], 'en-US'],
  [['tlh'], 'en-US'],
])('a reader of %j gets %s', (tags, language) => {
  expect(matchLanguage(...tags)).toBe(language);
});
