import isEqual from 'fast-deep-equal';
import type { EditableColumn, Problems } from './types';

export function changesBetween<Values extends object>(before: Values, after: Values): Partial<Values> {
  const changed = Object.entries(after).filter(([field, value]) => !isEqual(value, before[field as keyof Values]));
  return Object.fromEntries(changed) as Partial<Values>;
}

export function problemsOf<Row, Values>(columns: EditableColumn<Row, Values>[], values: Values): Problems {
  return Object.fromEntries(columns.map(({ key, validate }) => [key, validate?.(values)]).filter(([, text]) => text));
}

export function isValid<Row, Values>(columns: EditableColumn<Row, Values>[], values: Values): boolean {
  return columns.every(({ validate }) => !validate?.(values));
}

/** A new row shows no errors for the fields that haven't been touched yet. */
export function problemsOfTouched<Row, Values extends object>(
  columns: EditableColumn<Row, Values>[],
  values: Values,
  blank: Values,
): Problems {
  const touched = changesBetween(blank, values);
  return problemsOf(
    columns.filter(({ key }) => key in touched),
    values,
  );
}

export function savedKey(id: number): string {
  return `saved-${id}`;
}

/** Random, so that it can be an idempotency key too. crypto.randomUUID is absent on plain http. */
export function newKey(): string {
  return `new-${crypto.getRandomValues(new Uint32Array(4)).join('-')}`;
}
