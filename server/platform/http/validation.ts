import type { FastifyRequest } from 'fastify';
import type { z } from 'zod';
import type { InputPart, Route } from '../../../contract/route';
import { joined, type Message, msg } from '../../../locales/message';
import { Refusal } from '../refusal';
import { describeIssue } from './validation-messages';

const maxReportedIssues = 100;

function fieldOf(issue: z.core.$ZodIssue, whole: string): string {
  const path = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]] : issue.path;
  return path.join('.') || whole;
}

/** Parses `input`, or refuses with the first fault of each field. `whole` names the input itself. */
export function validate<Output>(schema: z.ZodType<Output>, input: unknown, whole: string): Output {
  const result = schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;

  const fields = new Map<string, Message>();
  for (const issue of result.error.issues.slice(0, maxReportedIssues)) {
    const field = fieldOf(issue, whole);
    if (!fields.has(field)) fields.set(field, describeIssue(issue));
  }
  const faults = [...fields].map(([field, fault]) => msg('errors.atField', { field, fault }));
  throw new Refusal('invalid', joined(faults, 'errors.sentenceSeparator'), { fields: Object.fromEntries(fields) });
}

/** `?page=&q=` is how forms and scripts say "not set". */
function withoutBlanks(query: unknown): object {
  return Object.fromEntries(Object.entries(query as object).filter(([, value]) => value !== ''));
}

export function validateInput(route: Route, request: FastifyRequest): Record<InputPart, unknown> {
  return {
    params: route.params && validate(route.params, request.params, 'path'),
    query: route.query && validate(route.query, withoutBlanks(request.query), 'query'),
    body: route.body && validate(route.body, request.body ?? {}, 'body'),
  };
}
