/** `PNG, PDF` for `image/png` and `.pdf`. */
export function nameTypes(types: readonly string[]): string {
  return types.map((type) => type.replace(/^\.|.*\//, '').toUpperCase()).join(', ');
}
