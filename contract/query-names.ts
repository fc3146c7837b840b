// How the data browser's query language spells names. The server reads them, and the browser completes them.

/** Reserved words, which are never read as a name. */
const reservedWords = /^(not|true|false|nil|null|truepredicate|falsepredicate)$/i;

export const plainNamePattern = /[\p{L}_][\p{L}\p{M}\p{N}_$]*/u;

/** Any other name goes in backticks. */
export function quoteName(name: string): string {
  const isPlain = plainNamePattern.exec(name)?.[0] === name && !reservedWords.test(name);
  return isPlain ? name : `\`${name.replaceAll('`', '``')}\``;
}

/** A link is also named by its column without `_id` or `Id`. */
export function shortLinkName(column: string): string {
  return column.replace(/(?<=.)(_id|_ID|_?Id)$/, '');
}
