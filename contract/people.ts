import { z } from 'zod';
import { day, fromText, id, idParams, line, mobile, name, orBlank, reference, version } from './fields';
import { gradeLimits, requestLimits, textLimits } from './limits';
import { pickerListOf, pickerQuery, sortOrder } from './lists';
import { mapPlainFields, type PlainField } from './person-fields';
import { roleReference } from './roles';
import type { Routes } from './route';

const personAction = z.enum([
  'edit',
  'editMobile',
  'editGrade',
  'editAvatar',
  'assignRoles',
  'deactivate',
  'reactivate',
]);

const person = z.object({
  id,
  version: id,
  name: z.string(),
  ...mapPlainFields((_, { type }) => (type === 'date' ? z.iso.date() : z.string()).nullable()),
  mobile: z.string().nullable().optional().describe('In E.164. Absent unless the reader may see it'),
  grade: z.int().nullable().optional().describe('Absent unless the reader may see it'),
  active: z.boolean(),
  avatarId: z.uuid().nullable().describe('Changes with the picture'),
  department: reference.nullable(),
  roles: z.array(roleReference),
  can: z.array(personAction),
});

/** Enough to tell namesakes apart, for records that name people. */
export const personSummary = person.pick({ id: true, name: true, staffNumber: true, department: true, active: true });

const grade = z.int().min(gradeLimits.min).max(gradeLimits.max).nullable();

function inputOf(field: PlainField): z.ZodType<string, string> {
  if (field.type === 'text') return line(field.maxLength);
  return field.type === 'email' ? z.email().max(textLimits.email) : day;
}

const personFields = z.strictObject({
  name,
  ...mapPlainFields((_, field) => orBlank(inputOf(field)).optional()),
  mobile: orBlank(mobile).optional(),
  grade: grade.optional(),
  departmentId: id.nullable().optional(),
  roleIds: z.array(id).max(requestLimits.bulkRecords).optional().describe('A new person is an employee by default'),
});

const personChanges = personFields.partial().extend({ version });

export const peopleQuery = pickerQuery.extend({
  departmentId: fromText(id).optional().describe('This department and all below it'),
  roleId: fromText(id).optional(),
  status: z.enum(['active', 'deactivated']).optional(),
  sort: z.enum(['name', 'staffNumber', 'mobile', 'grade', 'hiredOn']).default('name'),
  order: sortOrder.default('asc'),
});

export type Person = z.output<typeof person>;
export type PersonSummary = z.output<typeof personSummary>;
export type PersonAction = z.output<typeof personAction>;
export type PersonFields = z.output<typeof personFields>;
export type PersonChanges = z.output<typeof personChanges>;
export type PeopleQuery = z.output<typeof peopleQuery>;

export const peopleRoutes = {
  'GET /people': {
    summary: 'List people; `q` searches name, pinyin, staff number, email and mobile',
    access: ['people.read'],
    query: peopleQuery,
    reply: pickerListOf(person),
  },
  'GET /people/:id': {
    summary: 'Read a person',
    access: ['people.read'],
    params: idParams,
    reply: person,
  },
  'POST /people': {
    summary: 'Add a person',
    access: ['people.write'],
    body: personFields,
    reply: person,
    creates: true,
  },
  'PATCH /people/:id': {
    summary: 'Change the given fields of a person',
    access: ['people.write'],
    params: idParams,
    body: personChanges,
    reply: person,
  },
  'PUT /people/:id/grade': {
    summary: "Set a person's grade",
    access: ['people.grade.write'],
    params: idParams,
    body: z.strictObject({ version, grade }),
    reply: person,
  },
  'GET /people/:id/avatar/:fileId': {
    summary: "Download a person's picture",
    access: 'signedIn',
    params: idParams.extend({ fileId: z.uuid() }),
    reply: 'image/*',
  },
  'PUT /people/:id/avatar': {
    summary: "Replace a person's picture with an uploaded one, or remove it",
    access: ['people.read'],
    params: idParams,
    body: z.strictObject({ fileId: z.uuid().nullable() }),
    reply: person,
  },
  'POST /people/deactivate': {
    summary: 'Deactivate people, all or none, and end their sessions',
    access: ['people.write'],
    body: z.strictObject({ ids: z.array(id).min(1).max(requestLimits.bulkRecords) }),
    reply: z.object({ deactivated: z.int() }),
  },
  'POST /people/:id/reactivate': {
    summary: 'Let a deactivated person sign in again',
    access: ['people.write'],
    params: idParams,
    reply: person,
  },
} satisfies Routes;
