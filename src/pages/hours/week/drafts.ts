import { parseDuration } from '@contract/durations';
import type { TimeEntry } from '@contract/hours';
import { hoursLimits } from '@contract/limits';

export type Place = Pick<TimeEntry, 'projectId' | 'day'>;

export interface Content {
  text: string;
  note: string;
}

export type Problem = { kind: 'unreadable' | 'tooLong' | 'stale' } | { kind: 'notSaved'; message: string };

/** What was typed into a cell. */
export interface Draft extends Place, Content {
  /** That of the entry which was typed over. */
  version: number | null;
  /** What the cell held when the typing began. */
  before: Content;
  /** `paused` has been handed over for saving, but its cell isn't left yet. */
  stage: 'typing' | 'paused' | 'queued' | 'saving' | 'failed';
  problem?: Problem;
}

export function keyOf({ projectId, day }: Place): string {
  return `${projectId}-${day}`;
}

export function entryAt(entries: TimeEntry[], { projectId, day }: Place): TimeEntry | undefined {
  return entries.find((entry) => entry.projectId === projectId && entry.day === day);
}

export function versionAt(entries: TimeEntry[], place: Place): Draft['version'] {
  return entryAt(entries, place)?.version ?? null;
}

/** A blank cell is no hours. */
export function minutesIn(text: string): number | undefined {
  return text.trim() === '' ? 0 : parseDuration(text);
}

export function problemIn(text: string): Problem | undefined {
  const minutes = minutesIn(text);
  if (minutes === undefined) return { kind: 'unreadable' };
  return minutes > hoursLimits.minutesPerDay ? { kind: 'tooLong' } : undefined;
}

export function saysTheSame({ text, note }: Content, entry: TimeEntry | undefined): boolean {
  return entry ? minutesIn(text) === entry.minutes && note.trim() === (entry.note ?? '') : minutesIn(text) === 0;
}
