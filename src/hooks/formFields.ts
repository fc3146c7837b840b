import type { FormInstance } from 'antd';
import isEqual from 'fast-deep-equal';
import { ApiError } from '@/services/ApiError';

/** A control that was cleared gives `undefined` or `''`, where the record has null. */
function orNull(value: unknown): unknown {
  return value === undefined || value === '' ? null : value;
}

export function changedFields<Values extends object>(before: Values, after: Values): Partial<Values> {
  const changed = Object.entries(after)
    .map(([field, value]) => [field, orNull(value)])
    .filter(([field, value]) => !isEqual(value, orNull(before[field as keyof Values])));
  return Object.fromEntries(changed);
}

/** Puts the server's messages beside their fields. Returns the error's own message if any has no field to go to. */
export function showFieldErrors(form: FormInstance, error: unknown): string | undefined {
  const messages = Object.entries((error instanceof ApiError && error.details.fields) || {});
  const shown = form.getFieldsError().map(({ name }) => ({
    name,
    errors: messages.filter(([path]) => `${path}.`.startsWith(`${name.join('.')}.`)).map(([, message]) => message),
  }));
  form.setFields(shown);

  const invalid = shown.filter(({ errors }) => errors.length > 0);
  if (invalid[0]) form.scrollToField(invalid[0].name, { focus: true });
  const areAllShown = messages.length > 0 && invalid.flatMap(({ errors }) => errors).length >= messages.length;
  return areAllShown ? undefined : (error as Error).message;
}

/** A field without rules of its own would keep the server's message after it has been corrected. */
export function clearErrors(form: FormInstance, changed: object): void {
  form.setFields(Object.keys(changed).map((name) => ({ name, errors: [] })));
}
