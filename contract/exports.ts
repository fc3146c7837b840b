import { z } from 'zod';
import { auditQuery } from './audit';
import { spreadsheetFormats } from './choices';
import { day, fromText, id, line } from './fields';
import { bandCount } from './heatmap/bands';
import { type Palette, palettes } from './heatmap/palettes';
import { defaultRunning, sorts, viewLimits } from './heatmap/rows';
import { heatmapQuery } from './hours';
import { listLimits, requestLimits } from './limits';
import { idList } from './lists';
import { paymentsQuery } from './payments';
import { peopleQuery } from './people';
import { projectsQuery } from './projects';
import type { Routes } from './route';

const format = z.enum(spreadsheetFormats).default('xlsx');
const ids = idList(requestLimits.bulkRecords).optional().describe('Only these, separated by commas');
const paging = { page: true, pageSize: true } as const;

const hoursFilter = z.object({
  from: day.optional().describe('The first day'),
  to: day.optional().describe('The last day'),
  departmentId: heatmapQuery.shape.departmentId,
  personIds: ids,
  projectId: fromText(id).optional(),
});

const heatmapRows = heatmapQuery.extend({
  q: line(listLimits.searchLength).optional().describe('Searches name, pinyin and staff number'),
  over: fromText(z.number().min(0).max(viewLimits.hours))
    .optional()
    .describe('Only people above this many hours for `running` weeks in a row'),
  running: fromText(z.int().min(1).max(viewLimits.weeks)).default(defaultRunning),
});

const heatmapView = heatmapRows.extend({
  sort: z.enum(sorts).optional().describe('With a minus, descending. By default, by name'),
  from: fromText(
    z
      .int()
      .min(0)
      .max(bandCount - 1),
  )
    .default(0)
    .describe('The first band that is coloured'),
  to: fromText(z.int().min(1).max(bandCount)).default(bandCount).describe('The band after the last that is'),
  palette: z.enum(Object.keys(palettes) as Palette[]).default('standard'),
});

export type HoursFilter = z.output<typeof hoursFilter>;
export type HeatmapRows = z.output<typeof heatmapRows>;
export type HeatmapView = z.output<typeof heatmapView>;

export const exportRoutes = {
  'GET /exports/people': {
    summary: 'Download all the people that `GET /people` lists',
    access: ['people.read'],
    query: peopleQuery.omit({ ...paging, cursor: true }).extend({ format, ids }),
    reply: '*/*',
  },
  'GET /exports/projects': {
    summary: 'Download all the projects that `GET /projects` lists',
    access: ['projects.read'],
    query: projectsQuery.omit({ ...paging, cursor: true }).extend({ format, ids }),
    reply: '*/*',
  },
  'GET /exports/payments': {
    summary: 'Download all the requests that `GET /payments` lists',
    access: ['payments.read'],
    query: paymentsQuery.omit(paging).extend({ format, ids }),
    reply: '*/*',
  },
  'GET /exports/audit': {
    summary: 'Download all the changes that `GET /audit` lists',
    access: ['audit.read'],
    query: auditQuery.omit(paging).extend({ format, ids }),
    reply: '*/*',
  },
  'GET /exports/hours': {
    summary: 'Download hours, a row for each person, day and project',
    access: ['hours.read'],
    query: hoursFilter.extend({ format }),
    reply: '*/*',
  },
  'GET /exports/heatmap': {
    summary: 'Download the heatmap. Only a workbook has its colours',
    access: ['hours.read'],
    query: heatmapView.extend({ format }),
    reply: '*/*',
  },
  'GET /exports/heatmap/hours': {
    summary: 'Download the hours that add up to the heatmap',
    access: ['hours.read'],
    query: heatmapRows.extend({ format }),
    reply: '*/*',
  },
} satisfies Routes;
