import type { ReactNode } from 'react';

export const emptyMark = '-';

/** Shows `-` for null, undefined, `''` and `[]`, and anything else, `0` and `false` included, through `format`. */
export function orEmptyMark(value: ReactNode): ReactNode;
export function orEmptyMark<Value>(value: Value, format: (value: NonNullable<Value>) => ReactNode): ReactNode;
export function orEmptyMark(value: ReactNode, format = asItself): ReactNode {
  return isEmpty(value) ? emptyMark : format(value);
}

function isEmpty(value: unknown): boolean {
  return value === null || value === undefined || value === '' || (Array.isArray(value) && value.length === 0);
}

/** React renders a boolean as nothing. */
function asItself(value: ReactNode): ReactNode {
  return typeof value === 'boolean' ? String(value) : value;
}
