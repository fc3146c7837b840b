import { parseDuration } from '@contract/durations';
import type { TimeEntry } from '@contract/hours';
import { hoursLimits } from '@contract/limits';

export type CellKey = Pick<TimeEntry, 'projectId' | 'day'>;

export interface Content {
  text: string;
  note: string;
}

export type Problem = { kind: 'unreadable' | 'tooLong' | 'stale' } | { kind: 'notSaved'; message: string };

/** What was typed into a cell. */
export interface Draft extends CellKey, Content {
  /** The version of the entry that is being replaced. */
  version: number | null;
  /** What the cell held when the typing began. */
  before: Content;
  /** `paused` has been handed over for saving, but its cell isn't left yet. */
  stage: 'typing' | 'paused' | 'queued' | 'saving' | 'failed';
  problem?: Problem;
}

export function keyOf({ projectId, day }: CellKey): string {
  return `${projectId}-${day}`;
}

export function entryAt(entries: TimeEntry[], { projectId, day }: CellKey): TimeEntry | undefined {
  return entries.find((entry) => entry.projectId === projectId && entry.day === day);
}

export function versionAt(entries: TimeEntry[], place: CellKey): Draft['version'] {
  return entryAt(entries, place)?.version ?? null;
}

/** A blank cell counts as zero. */
export function minutesIn(text: string): number | undefined {
  return text.trim() === '' ? 0 : parseDuration(text);
}

export function problemIn(text: string): Problem | undefined {
  const minutes = minutesIn(text);
  if (minutes === undefined) return { kind: 'unreadable' };
  return minutes > hoursLimits.minutesPerDay ? { kind: 'tooLong' } : undefined;
}

export function matchesEntry({ text, note }: Content, entry: TimeEntry | undefined): boolean {
  return entry ? minutesIn(text) === entry.minutes && note.trim() === (entry.note ?? '') : minutesIn(text) === 0;
}
