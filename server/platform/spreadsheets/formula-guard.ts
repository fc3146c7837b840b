// A spreadsheet runs a CSV cell that starts like a formula. Text that looks guarded already is guarded again, so that
// taking one guard off always gives the original.
const needsGuard = /^'*[=+\-@\t\r＝＋－＠]/;

export function guardText(text: string): string {
  return needsGuard.test(text) ? `'${text}` : text;
}

export function unguardText(text: string): string {
  return text.startsWith("'") && needsGuard.test(text) ? text.slice(1) : text;
}
