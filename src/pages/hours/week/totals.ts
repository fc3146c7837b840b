import { minutesIn, type Place } from './drafts';
import type { WeekSheet } from './WeekSheet';

/** Of what the cells show, saved or not. */
export function totalOf(sheet: WeekSheet, projects: { id: number }[], days: Place['day'][]): number {
  return projects
    .flatMap(({ id }) => days.map((day) => minutesIn(sheet.contentAt({ projectId: id, day }).text) ?? 0))
    .reduce((sum, minutes) => sum + minutes, 0);
}
