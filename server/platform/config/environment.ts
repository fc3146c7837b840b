import type { z } from 'zod';
import { OperatorError } from '../operator-error';

export type Environment = Record<string, string | undefined>;

/**
 * Reads the variables that `schema` names; an empty one counts as unset. Each message in the schema finishes a
 * sentence that starts with the variable's name. Values are never repeated, as some are secrets.
 */
export function readVariables<Variables>(schema: z.ZodType<Variables>, environment: Environment): Variables {
  const set = Object.entries(environment).filter(([, value]) => value?.trim());
  const result = schema.safeParse(Object.fromEntries(set));
  if (result.success) return result.data;
  throw new OperatorError(result.error.issues.map((issue) => `${String(issue.path[0])} ${issue.message}.`).join('\n'));
}
