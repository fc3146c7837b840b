import { z } from 'zod';
import { budget, wholeBudget } from './budgets';
import { projectStatuses } from './choices';
import { day, id, idParams, line, name, orBlank, reference, verbatim, version } from './fields';
import { projectLimits, textLimits } from './limits';
import { pickerListOf, pickerQuery, sortOrder } from './lists';
import { personSummary } from './people';
import type { Routes } from './route';

const projectAction = z.enum(['edit', 'archive', 'restore', 'editBudget', 'lockBudget']);

const project = reference.extend({
  version: id,
  code: z.string(),
  description: z.string().nullable(),
  status: z.enum(projectStatuses),
  archived: z.boolean(),
  startsOn: z.iso.date().nullable(),
  endsOn: z.iso.date().nullable(),
  owner: personSummary,
  memberCount: z.int(),
  budgetTotal: z.string().optional().describe('Absent unless the reader may see the budget'),
  budgetCommitted: z.string().optional(),
  budgetPaid: z.string().optional(),
  can: z.array(projectAction),
});

const projectDetail = project.extend({
  members: z.array(personSummary),
  budget: budget
    .optional()
    .describe("Absent unless the reader may see it. Changing a line raises the project's version"),
});

const projectFields = z.strictObject({
  name,
  code: verbatim(projectLimits.prefixLength + projectLimits.suffixLength).describe("With the company's prefix"),
  description: orBlank(line(textLimits.description)).optional(),
  status: z.enum(projectStatuses).optional(),
  startsOn: orBlank(day).optional(),
  endsOn: orBlank(day).optional(),
  ownerId: id,
  memberIds: z.array(id).max(projectLimits.members).optional(),
  lines: wholeBudget.optional(),
});

const projectChanges = projectFields.partial().extend({ version });

export const projectsQuery = pickerQuery.extend({
  status: z.enum(projectStatuses).optional(),
  archived: z.stringbool().optional().describe('Both kinds by default'),
  personId: idParams.shape.id.optional().describe('Projects that this person owns or is on'),
  sort: z.enum(['name', 'code', 'startsOn', 'endsOn']).default('name'),
  order: sortOrder.default('asc'),
});

export type Project = z.output<typeof project>;
export type ProjectDetail = z.output<typeof projectDetail>;
export type ProjectAction = z.output<typeof projectAction>;
export type ProjectFields = z.output<typeof projectFields>;
export type ProjectsQuery = z.output<typeof projectsQuery>;

export const projectRoutes = {
  'GET /projects': {
    summary: 'List projects; `q` searches name, pinyin and code',
    access: ['projects.read'],
    query: projectsQuery,
    reply: pickerListOf(project),
  },
  'GET /projects/:id': {
    summary: 'Read a project, with its members and budget',
    access: ['projects.read'],
    params: idParams,
    reply: projectDetail,
  },
  'GET /projects/code-proposal': {
    summary: "Propose an unused code: the company's prefix and six random characters",
    access: ['projects.create', 'projects.write'],
    reply: z.object({ code: z.string() }),
  },
  'POST /projects': {
    summary: 'Create a project',
    access: ['projects.create'],
    body: projectFields,
    reply: projectDetail,
    creates: true,
  },
  'PATCH /projects/:id': {
    summary: 'Change the given fields of a project',
    access: ['projects.write'],
    params: idParams,
    body: projectChanges,
    reply: projectDetail,
  },
  'POST /projects/:id/archive': {
    summary: 'Archive a project, which makes it read-only',
    access: ['projects.write'],
    params: idParams,
    reply: projectDetail,
  },
  'POST /projects/:id/restore': {
    summary: 'Take a project out of the archive',
    access: ['projects.write'],
    params: idParams,
    reply: projectDetail,
  },
} satisfies Routes;
