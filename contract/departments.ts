import { z } from 'zod';
import { id, reference } from './fields';
import { listOf, listQuery } from './lists';
import type { Routes } from './route';

const department = reference.extend({ parentId: id.nullable() });

export type Department = z.output<typeof department>;

export const departmentRoutes = {
  'GET /departments': {
    summary: 'List departments',
    access: ['departments.read'],
    query: listQuery,
    reply: listOf(department),
  },
  'GET /departments/tree': {
    summary: 'All departments in scope at once, to build their tree from `parentId`',
    access: ['departments.read'],
    reply: z.array(department),
  },
} satisfies Routes;
