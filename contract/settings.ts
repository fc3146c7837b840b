import { z } from 'zod';
import { id, name, verbatim, version, withMessage } from './fields';
import { approvalLimits, hoursLimits, projectLimits } from './limits';
import type { Routes } from './route';

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en-US', { timeZone });
    // Newer runtimes accept offsets too, which know nothing of clock changes.
    return /^[a-z]/i.test(timeZone);
  } catch {
    return false;
  }
}

export const settings = z.object({
  version: id,
  name: z.string(),
  timeZone: z.string(),
  currency: z.string(),
  projectCodePrefix: z.string(),
  strictControls: z.boolean().describe('Refuses what it otherwise only marks: one person doing two jobs'),
  reminderDays: z.int().describe('How long a step waits before each reminder. 0 for none'),
  heatmapLimits: z
    .array(z.number())
    .describe("In hours a week: where each of the heatmap's bands but the first begins"),
});

const settingsChanges = z.strictObject({
  version,
  name: name.optional(),
  strictControls: z.boolean().optional(),
  reminderDays: z.int().min(0).max(approvalLimits.reminderDays).optional(),
  heatmapLimits: z
    .array(z.number().min(0.5).max(168))
    .length(hoursLimits.heatmapLimits)
    .refine(
      (limits) => limits.every((limit, index) => limit > (limits[index - 1] ?? 0)),
      withMessage('validation.heatmapLimits'),
    )
    .optional(),
  projectCodePrefix: verbatim(projectLimits.prefixLength)
    .nullable()
    .transform((prefix) => prefix ?? '')
    .optional(),
  timeZone: z.string().refine(isTimeZone, withMessage('validation.timeZone')).optional(),
  currency: z
    .string()
    .refine((code) => Intl.supportedValuesOf('currency').includes(code), withMessage('validation.currency'))
    .optional(),
});

export type Settings = z.output<typeof settings>;
export type SettingsChanges = z.output<typeof settingsChanges>;

export const settingsRoutes = {
  'GET /settings': { summary: "Read the company's settings", access: 'signedIn', reply: settings },
  'PATCH /settings': {
    summary: "Change the company's settings",
    access: ['settings.manage'],
    body: settingsChanges,
    reply: settings,
  },
} satisfies Routes;
