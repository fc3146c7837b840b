import { z } from 'zod';
import { timesheetStatuses, timesheetTransitions } from './choices';
import { day, fromText, id, line, orBlank, paragraph, reference } from './fields';
import { hoursLimits, requestLimits, textLimits } from './limits';
import { bulkResult, listOf, listQuery } from './lists';
import { personSummary } from './people';
import type { Routes } from './route';

const transition = z.enum(timesheetTransitions);

const timesheetVersion = z.int().min(0).describe('Raised by every change to the week. 0 until there has been one');

const week = z.object({ week: z.int(), start: z.iso.date(), end: z.iso.date() });

const timesheet = z.object({
  id: z.int().describe('0 until the week has been changed'),
  version: timesheetVersion,
  person: personSummary,
  week: week.extend({ year: z.int().describe('The ISO year, which the days around New Year may not be in') }),
  status: z.enum(timesheetStatuses),
  minutes: z.int(),
  comment: z.string().nullable().describe('Why it was returned'),
  decidedBy: reference.nullable(),
  approver: reference
    .nullable()
    .describe('Whom it waits for, or else the nearest head. Null for a role or hours.fallback'),
  can: z.array(z.enum([...timesheetTransitions, 'edit'])),
});

const entry = z.object({
  projectId: id,
  day: z.iso.date(),
  minutes: z.int(),
  note: z.string().nullable(),
  version: id,
});

const weekProject = reference.extend({ code: z.string(), archived: z.boolean() });

const timesheetDetail = timesheet.extend({
  entries: z.array(entry),
  projects: z.array(weekProject).describe('Those of its entries'),
  suggestedProjects: z
    .array(weekProject)
    .optional()
    .describe('When reading an empty week that the caller may edit: those of the week before that still take hours'),
});

const entryChange = z.strictObject({
  projectId: id,
  day,
  minutes: z.int().min(0).max(hoursLimits.minutesPerDay).describe('0 deletes the entry'),
  note: orBlank(line(textLimits.comment)).optional(),
  version: id.nullable().describe('That of the entry which this replaces; null where there is none'),
});

const decision = z.strictObject({
  version: timesheetVersion,
  comment: orBlank(paragraph(textLimits.comment)).optional().describe('The reason, for return'),
});

const weekParams = z.object({ personId: fromText(id), day: day.describe('Any day of the week') });

export const heatmapQuery = z.object({
  year: fromText(z.int().min(1901).max(2198)).optional().describe('An ISO year. By default, this one'),
  departmentId: fromText(id).optional().describe('This department and all below it'),
});

const heatmap = z.object({
  year: z.int(),
  weeks: z.array(week),
  people: z.array(
    reference.extend({
      staffNumber: z.string().nullable(),
      department: z.string().nullable(),
      spellings: z.string().describe('What a search by name should look in: lower case, with pinyin'),
      minutes: z.array(z.number()).describe('One for each week'),
    }),
  ),
});

export type Week = z.output<typeof timesheet>['week'];
export type Timesheet = z.output<typeof timesheet>;
export type TimesheetDetail = z.output<typeof timesheetDetail>;
export type TimesheetAction = Timesheet['can'][number];
export type TimeEntry = z.output<typeof entry>;
export type EntryChange = z.output<typeof entryChange>;
export type Heatmap = z.output<typeof heatmap>;
export type HeatmapQuery = z.output<typeof heatmapQuery>;

export const hoursRoutes = {
  'GET /hours/:personId/weeks': {
    summary: `List what the caller may see of a person's last ${hoursLimits.recentWeeks} weeks, newest first, without blank ones`,
    access: ['hours.read'],
    params: weekParams.pick({ personId: true }),
    reply: listOf(timesheet),
  },
  'GET /hours/:personId/weeks/:day': {
    summary: "Read a person's week",
    access: ['hours.read'],
    params: weekParams,
    reply: timesheetDetail,
  },
  'PATCH /hours/:personId/weeks/:day': {
    summary: 'Set entries of a week, all or none. There is one entry for each project and day',
    access: ['hours.write'],
    params: weekParams,
    body: z.strictObject({
      entries: z
        .array(entryChange)
        .min(1)
        .max(hoursLimits.projectsPerWeek * 7),
    }),
    reply: timesheetDetail,
  },
  'POST /hours/:personId/weeks/:day/:action': {
    summary: "Take one of the actions in the week's `can`",
    access: ['hours.read'],
    params: weekParams.extend({ action: transition }),
    body: decision,
    reply: timesheetDetail,
  },
  'GET /hours/waiting': {
    summary: 'List the submitted weeks that wait for me, oldest first',
    access: ['hours.read'],
    query: listQuery.omit({ q: true }),
    reply: listOf(timesheet),
  },
  'POST /hours/bulk': {
    summary: 'Approve or return several weeks. Each succeeds or fails by itself',
    access: ['hours.read'],
    body: z.strictObject({
      action: transition.extract(['approve', 'return']),
      items: z.array(decision.extend({ id })).min(1).max(requestLimits.bulkRecords),
    }),
    reply: z.array(bulkResult),
  },
  'GET /hours/missing': {
    summary: `List those of my last ${hoursLimits.missingWeeks} finished weeks that I have yet to submit, oldest first`,
    access: ['hours.write'],
    reply: z.array(timesheet),
  },
  'GET /hours/heatmap': {
    summary: "Each person's minutes in each week of a year: all who are active, and leavers with hours in it",
    access: ['hours.read'],
    query: heatmapQuery,
    reply: heatmap,
  },
} satisfies Routes;
