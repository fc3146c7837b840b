import { z } from 'zod';
import { languages } from '../locales/languages';
import {
  dateOrders,
  durationUnits,
  importFields,
  importKinds,
  importOutcomes,
  spreadsheetFormats,
  textEncodings,
} from './choices';
import { day, id, line, reference, verbatim } from './fields';
import { fileLimits, importLimits, textLimits } from './limits';
import type { Routes } from './route';

const kind = z.enum(importKinds);
const field = z.enum([...new Set([...importFields.people, ...importFields.hours])]);
const columnIndex = z.int().min(0).max(importLimits.columns).describe('From 0');
const format = z.enum(spreadsheetFormats).default('xlsx');

const statusChoice = z.strictObject({
  value: verbatim(textLimits.name).describe("As the layout's `statuses` gives it"),
  active: z.boolean(),
});

/** Whatever is left out is detected from the file. */
const readOptions = z.strictObject({
  sheet: verbatim(fileLimits.nameLength).optional(),
  encoding: z.enum(textEncodings).optional(),
  headerRow: z.int().min(0).max(importLimits.rows).optional().describe('0 for a file without a header'),
  columns: z.partialRecord(field, columnIndex).optional().describe('In place of all that were detected'),
  dateOrder: z.enum(dateOrders).optional(),
  durationUnit: z.enum(durationUnits).optional().describe('What a bare number counts'),
  firstDay: day.optional().describe('Of a timesheet whose columns name days without their year'),
  statuses: z.array(statusChoice).max(importLimits.statuses).optional(),
});

const projectChoice = z.strictObject({
  name: verbatim(textLimits.comment).describe("As the preview's `unknownProjects` gives it"),
  to: z.union([id, z.literal('create')]),
});

const importOptions = readOptions.extend({
  projects: z.array(projectChoice).max(importLimits.unknownProjects).optional(),
});

const layout = z.object({
  sheets: z.array(z.string()).describe('Empty for a text file'),
  sheet: z.string().nullable(),
  encoding: z.enum(textEncodings).nullable().describe('Null for a binary workbook'),
  source: z.enum(['Kimai', 'Toggl Track', 'Clockify', 'Harvest', 'DingTalk']).nullable(),
  headerRow: z.int(),
  headers: z.array(z.object({ title: z.string(), examples: z.array(z.string()) })).describe('One for each column'),
  columns: z.partialRecord(field, columnIndex),
  dateOrder: z.enum(dateOrders).nullable().describe('Null if no date depends on it, or it is still open'),
  durationUnit: z.enum(durationUnits).nullable().describe('Null for people, or if it is still open'),
  days: z
    .array(z.object({ column: columnIndex, date: z.string().nullable() }))
    .describe('Of a timesheet with a column for each day. The date is null if each row has its own, or it is open'),
  statuses: z
    .array(z.object({ value: z.string(), rows: z.int(), active: z.boolean().nullable() }))
    .describe('The values in the status column. Those that are still open have null'),
});

const question = z.object({
  about: z
    .enum(['columns', 'dateOrder', 'durationUnit', 'encoding', 'firstDay', 'headerRow', 'sheet', 'statuses'])
    .describe('The option that answers it'),
  message: z.string(),
});

const counts = z.object({
  create: z.int(),
  change: z.int(),
  keep: z.int(),
  refuse: z.int(),
  skip: z.int().describe('Hours of zero length'),
});

const values = z.partialRecord(field, z.union([z.string(), z.number(), z.boolean(), z.null()]));

const previewRow = z.object({
  row: z.int().describe('As a spreadsheet numbers it'),
  outcome: z.enum(importOutcomes),
  values: values.describe(
    "What would be stored: a department's whole path, a duration in minutes. If refused, as read",
  ),
  before: values.describe('The present values of the fields that would change'),
  faults: z.array(z.object({ column: columnIndex.nullable(), message: z.string() })),
});

const preview = z.object({
  layout,
  question: question.nullable().describe('Until it is answered, no row is read'),
  notices: z.array(z.string()).describe('Which sheet was read, what was left out, and what was inferred'),
  counts: counts.describe('Of rows'),
  rows: z.array(previewRow).describe(`The first ${importLimits.previewRows} of each outcome`),
  newDepartments: z.array(z.string()),
  unknownProjects: z
    .array(
      z.object({
        name: z.string().describe('Empty for rows without a project'),
        rows: z.int(),
        choice: z.union([reference, z.literal('create')]).nullable(),
        canCreate: z.boolean(),
      }),
    )
    .describe('With those for which a choice has been made'),
});

const importJob = z.object({
  id: z.uuid(),
  kind,
  fileName: z.string(),
  status: z.enum(['uploaded', 'running', 'done', 'failed']),
  progress: z.number().describe('From 0 to 1'),
  counts: counts.nullable().describe('Once it is done'),
  failure: z.string().nullable().describe('Why nothing was imported. It can be run again'),
});

export type ReadOptions = z.output<typeof readOptions>;
export type ImportOptions = z.output<typeof importOptions>;
export type ProjectChoice = z.output<typeof projectChoice>;
export type ImportLayout = z.output<typeof layout>;
export type ImportQuestion = z.output<typeof question>;
export type ImportCounts = z.output<typeof counts>;
export type ImportValues = z.output<typeof values>;
export type PreviewRow = z.output<typeof previewRow>;
export type ImportPreview = z.output<typeof preview>;
export type ImportJob = z.output<typeof importJob>;

const access = ['people.write', 'hours.write'] as const;
const params = z.object({ id: z.uuid() });

export const importRoutes = {
  'GET /imports/template': {
    summary: "Download an empty file to fill in, with headers in the caller's language unless `language` is given",
    access,
    query: z.object({ kind, format, language: z.enum(languages).optional() }),
    reply: '*/*',
  },
  'POST /imports': {
    summary: 'Upload a CSV, TSV, XLSX, XLS or ODS file to import. Only its uploader can use it, for a day',
    access,
    query: z.object({ kind, name: line(fileLimits.nameLength).min(1) }),
    upload: true,
    reply: importJob,
  },
  'POST /imports/:id/preview': {
    summary: 'Say what the import would do, and change nothing',
    access,
    params,
    body: importOptions,
    noTransaction: true,
    reply: preview,
  },
  'POST /imports/:id/run': {
    summary: 'Start the import, which writes everything or nothing. `GET /imports/{id}` follows it',
    access,
    params,
    body: importOptions.extend({ skipRefused: z.boolean().optional() }),
    noTransaction: true,
    reply: importJob,
  },
  'GET /imports/:id': { summary: "Read an import's progress and result", access, params, reply: importJob },
  'GET /imports/:id/refused': {
    summary: 'Download the refused rows with their causes, by the options of the last preview or run',
    access,
    params,
    query: z.object({ format }),
    reply: '*/*',
  },
} satisfies Routes;
