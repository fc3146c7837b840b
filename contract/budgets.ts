import { z } from 'zod';
import { budgetCategories } from './choices';
import { day, fromText, id, idParams, line, money, name, orBlank, version, withMessage } from './fields';
import { budgetLimits } from './limits';
import type { Routes } from './route';

const tags = z
  .array(line(budgetLimits.tagLength).min(1))
  .max(budgetLimits.tags)
  .refine(
    (list) => new Set(list.map((tag) => tag.toLowerCase())).size === list.length,
    withMessage('validation.tagTwice'),
  );

const budgetLine = z.object({
  id,
  version: id,
  title: z.string(),
  category: z.enum(budgetCategories),
  amount: z.string(),
  committed: z.string().describe('In submitted requests that are not paid yet'),
  paid: z.string(),
  remaining: z.string(),
  dueOn: z.iso.date().nullable(),
  tags: z.array(z.string()),
  locked: z.boolean().describe('Only those who may lock lines can change a locked one'),
  can: z.array(z.enum(['edit', 'delete', 'lock'])),
});

export const budget = z.object({ lines: z.array(budgetLine), total: z.string() });

const lineFields = z.strictObject({
  title: name,
  category: z.enum(budgetCategories),
  amount: money,
  dueOn: orBlank(day).optional(),
  tags: tags.optional(),
  locked: z.boolean().optional(),
});

const newLine = lineFields.extend({ at: z.enum(['top', 'end']).default('end') });

const lineChanges = lineFields.partial().extend({ version });

export const wholeBudget = z
  .array(lineFields.extend({ id: id.optional() }))
  .max(budgetLimits.lines)
  .describe('Every line, in order. One without `id` is new; one that is left out is deleted');

export type BudgetLine = z.output<typeof budgetLine>;
export type BudgetLineFields = z.output<typeof lineFields>;
export type WholeBudget = z.output<typeof wholeBudget>;

export const budgetRoutes = {
  'POST /projects/:id/budget-lines': {
    summary: "Add a line to a project's budget",
    access: ['budgets.write'],
    params: idParams,
    body: newLine,
    reply: budgetLine,
    creates: true,
  },
  'PATCH /budget-lines/:id': {
    summary: 'Change the given fields of a budget line',
    access: ['budgets.write'],
    params: idParams,
    body: lineChanges,
    reply: budgetLine,
  },
  'DELETE /budget-lines/:id': {
    summary: 'Delete a budget line',
    access: ['budgets.write'],
    params: idParams,
    query: z.object({ version: fromText(version) }),
    reply: z.null(),
    current: budgetLine,
  },
} satisfies Routes;
