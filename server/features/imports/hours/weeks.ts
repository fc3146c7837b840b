import { hoursLimits, textLimits } from '../../../../contract/limits';
import {
  dayTooLong,
  type EntryWrite,
  isEditable,
  projectClosed,
  type SavedEntry,
  type SavedWeek,
  tooManyProjects,
  type WeekWrite,
  weekClosed,
} from '../../hours';
import type { PersonRecord } from '../../people';
import { RowError } from '../findings';
import { notesTooLong } from '../row-errors';
import type { Target } from './project-drafts';

/** The sum of a file's rows for one person, day and project. It replaces what is recorded there. */
export interface Cell extends EntryWrite {
  project: Target;
  rowError?: RowError;
}

export interface WeekDraft {
  person: PersonRecord;
  weekStart: string;
  cells: Cell[];
}

const noteSeparator = '; ';

export function joinNotes(notes: string | null, note: string | null): string | null {
  if (!notes || !note) return notes ?? note;
  const isThere = `${noteSeparator}${notes}${noteSeparator}`.includes(`${noteSeparator}${note}${noteSeparator}`);
  return isThere || notes.length > textLimits.comment ? notes : notes + noteSeparator + note;
}

export function outcomeOf({ replaces, minutes, note }: Cell): 'create' | 'change' | 'keep' {
  if (!replaces) return 'create';
  return replaces.minutes === minutes && replaces.note === note ? 'keep' : 'change';
}

function gainOf({ minutes, replaces }: Cell): number {
  return minutes - (replaces?.minutes ?? 0);
}

function minutesAfter(saved: SavedEntry[], cells: Cell[]): number {
  return saved.reduce((sum, { minutes }) => sum + minutes, 0) + cells.reduce((sum, cell) => sum + gainOf(cell), 0);
}

function checkCell(cell: Cell, { status }: SavedWeek): RowError | undefined {
  if (!isEditable(status)) return new RowError('date', weekClosed(status).text);
  if (cell.project.archived && gainOf(cell) > 0) return new RowError('project', projectClosed('project').text);
  return (cell.note?.length ?? 0) > textLimits.comment ? notesTooLong() : undefined;
}

/** Applies the rules for typed hours, and marks the cells that break one. Gives what remains to be written. */
export function validateWeek({ person, weekStart, cells }: WeekDraft, saved: SavedWeek): WeekWrite {
  for (const cell of cells) {
    cell.replaces = saved.entries.find(({ day, projectId }) => day === cell.day && projectId === cell.project.id);
    cell.note ??= cell.replaces?.note ?? null;
    if (outcomeOf(cell) !== 'keep') cell.rowError = checkCell(cell, saved);
  }
  const standing = (): Cell[] => cells.filter((cell) => !cell.rowError && outcomeOf(cell) !== 'keep');

  for (const day of new Set(cells.map((cell) => cell.day))) {
    const isOnDay = (entry: { day: string }): boolean => entry.day === day;
    const onDay = standing().filter(isOnDay);
    const minutes = minutesAfter(saved.entries.filter(isOnDay), onDay);
    if (minutes <= hoursLimits.minutesPerDay) continue;
    const rowError = new RowError('duration', dayTooLong('duration', day, minutes).text);
    for (const cell of onDay) if (gainOf(cell) > 0) cell.rowError = rowError;
  }

  const savedIds = new Set(saved.entries.map(({ projectId }) => projectId));
  const onNewProjects = standing().filter(({ project }) => !savedIds.has(project.id));
  if (savedIds.size + new Set(onNewProjects.map(({ project }) => project)).size > hoursLimits.projectsPerWeek) {
    const rowError = new RowError('project', tooManyProjects().text);
    for (const cell of onNewProjects) cell.rowError = rowError;
  }

  const entries = standing();
  return { person, weekStart, entries, version: saved.version, minutes: minutesAfter(saved.entries, entries) };
}
