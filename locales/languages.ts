/** Each has a folder here, under this name. */
export const languages = ['zh-CN', 'en-US'] as const;

export type Language = (typeof languages)[number];

/** The other languages are checked against it, and readers of a language that isn't listed get it. */
export const defaultLanguage = 'en-US' satisfies Language;

/** The language for the first tag that has one: its own, or else that of another region, as `zh-CN` is for `zh-TW`. */
export function matchLanguage(...tags: string[]): Language {
  const matches = tags.flatMap((tag) => {
    const [code, region] = tag.toLowerCase().split(/[-_.]/);
    const spoken = languages.filter((language) => language.split('-')[0] === code);
    return spoken.find((language) => language.toLowerCase() === `${code}-${region}`) ?? spoken;
  });
  return matches[0] ?? defaultLanguage;
}
