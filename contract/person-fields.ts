import { textLimits } from './limits';

export type PlainField = { type: 'text'; maxLength: number } | { type: 'email' } | { type: 'date' };

/**
 * A person's optional fields that have no rule or permission of their own. The API's schemas, the audit log, the form
 * and the person's page all follow this list. Each also needs a column, and the label `people.field.<name>`.
 */
export const plainPersonFields = {
  staffNumber: { type: 'text', maxLength: textLimits.staffNumber },
  email: { type: 'email' },
  title: { type: 'text', maxLength: textLimits.name },
  hiredOn: { type: 'date' },
} satisfies Record<string, PlainField>;

export type PlainPersonField = keyof typeof plainPersonFields;

export const plainPersonFieldNames = Object.keys(plainPersonFields) as PlainPersonField[];

/** An object with one value for each plain field. */
export function mapPlainFields<Value>(
  toValue: (name: PlainPersonField, field: PlainField) => Value,
): Record<PlainPersonField, Value> {
  const entries = plainPersonFieldNames.map((name) => [name, toValue(name, plainPersonFields[name])]);
  return Object.fromEntries(entries);
}
