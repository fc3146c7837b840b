import { z } from 'zod';
import { id, idParams, line, name, orBlank, reference, version, withMessage } from './fields';
import { textLimits } from './limits';
import { listOf, listQuery } from './lists';
import { builtInRoles, isAtLeast, listGrants, permissionRules, permissions, scopes } from './permissions';
import type { Routes } from './route';

export const grants = z.partialRecord(z.enum(permissions), z.enum(scopes));

const coherentGrants = grants.superRefine((given, context) => {
  for (const [permission, scope] of listGrants(given)) {
    const rule = permissionRules[permission];
    if (!rule.scopes.includes(scope)) {
      context.addIssue({ code: 'custom', ...withMessage('validation.scopeNotAllowed', { permission, scope }) });
    }
    for (const needed of rule.needs.filter((other) => !isAtLeast(given[other], scope))) {
      context.addIssue({ code: 'custom', ...withMessage('validation.permissionNeeded', { permission, needed }) });
    }
  }
});

export const roleReference = reference.extend({ builtIn: z.enum(builtInRoles).nullable() });

const role = roleReference.extend({
  version: id,
  description: z.string().nullable(),
  grants,
  holders: z.int().describe('How many people have the role, deactivated ones included'),
  can: z.array(z.enum(['assign', 'edit', 'delete'])),
});

const roleFields = z.strictObject({
  name,
  description: orBlank(line(textLimits.description)).optional(),
  grants: coherentGrants,
});

const roleChanges = roleFields.partial().extend({ version });

export type Role = z.output<typeof role>;
export type RoleReference = z.output<typeof roleReference>;
export type RoleFields = z.output<typeof roleFields>;
export type RoleChanges = z.output<typeof roleChanges>;

export const roleRoutes = {
  'GET /roles': {
    summary: 'List roles',
    access: ['roles.assign', 'roles.manage'],
    query: listQuery,
    reply: listOf(role),
  },
  'POST /roles': {
    summary: 'Create a role',
    access: ['roles.manage'],
    body: roleFields,
    reply: role,
    creates: true,
  },
  'PATCH /roles/:id': {
    summary: 'Change a role that is not built in',
    access: ['roles.manage'],
    params: idParams,
    body: roleChanges,
    reply: role,
  },
  'DELETE /roles/:id': {
    summary: 'Delete a role that nobody has',
    access: ['roles.manage'],
    params: idParams,
    reply: z.null(),
  },
} satisfies Routes;
