import { z } from 'zod';
import { fromText, id, idParams, money, name, reference, version } from './fields';
import { listOf, listQuery } from './lists';
import type { Routes } from './route';

const departmentAction = z.enum(['addChild', 'edit', 'setLimit', 'move', 'remove']);

const headCount = z.int().nullable();

const department = reference.extend({
  version: id,
  parentId: id.nullable().describe("It may be outside the reader's scope"),
  head: reference.extend({ active: z.boolean() }).nullable(),
  headCount: headCount.describe('Active people. Null unless the reader may see them all'),
  totalHeadCount: headCount.describe('The same, with every department below'),
  approvalLimit: z.string().nullable().describe('The most that its head can approve without the head above'),
  can: z.array(departmentAction),
});

const departmentFields = z.strictObject({
  name,
  parentId: id.nullable().optional(),
  headId: id.nullable().optional(),
  approvalLimit: money.nullable().optional(),
});

const departmentChanges = departmentFields.partial().extend({ version });

const branch = z.object({
  departments: z.int().describe('This one and all below it'),
  people: z.int().describe('In any of them, deactivated people included'),
});

const removal = z.object({
  version: fromText(version),
  departments: fromText(id).describe('How many the caller expects to go. Any other number is a conflict'),
  moveTo: fromText(id).optional().describe('The department for their people. Required if there are any'),
});

export type Department = z.output<typeof department>;
export type DepartmentAction = z.output<typeof departmentAction>;
export type DepartmentFields = z.output<typeof departmentFields>;
export type Branch = z.output<typeof branch>;
export type Removal = z.output<typeof removal>;

export const departmentRoutes = {
  'GET /departments': {
    summary: 'List departments',
    access: ['departments.read'],
    query: listQuery,
    reply: listOf(department),
  },
  'GET /departments/tree': {
    summary: 'All departments in scope at once, oldest first, to build their tree from `parentId`',
    access: ['departments.read'],
    reply: z.array(department),
  },
  'POST /departments': {
    summary: 'Add a department',
    access: ['departments.write'],
    body: departmentFields,
    reply: department,
    creates: true,
  },
  'PATCH /departments/:id': {
    summary: 'Change the given fields of a department; a new `parentId` moves it with all below it',
    access: ['departments.write', 'departments.limit.write'],
    params: idParams,
    body: departmentChanges,
    reply: department,
  },
  'GET /departments/:id/branch': {
    summary: 'Count what removing a department would affect',
    access: ['departments.write'],
    params: idParams,
    reply: branch,
  },
  'DELETE /departments/:id': {
    summary: 'Remove a department with all below it, and move their people',
    access: ['departments.write'],
    params: idParams,
    query: removal,
    reply: branch,
    current: department,
  },
} satisfies Routes;
