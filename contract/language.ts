export const languages = ['zh-CN', 'en-US'] as const;

export type Language = (typeof languages)[number];

/** The same text in every language. */
export type Localized = Record<Language, string>;

export function words(english: string, chinese: string): Localized {
  return { 'en-US': english, 'zh-CN': chinese };
}
