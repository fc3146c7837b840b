import isEqual from 'fast-deep-equal';
import type { Position, Problems, SavedRow, SaveError, SaveStatus } from './types';
import { changesBetween, savedKey } from './values';

/** One row and the state of its editing. */
export interface Entry<Row, Values> {
  /** Stays the same after the row's first save, so that its inputs keep the focus. */
  key: string;
  /** The version that `values` are based on. None for a new row. */
  saved?: Row;
  /** A newer version that arrived during editing. Writing on it unseen would overwrite somebody's change. */
  newer?: Row;
  /** What was last saved, as it was typed: the server's trimmed text would remove a space that was just typed. */
  base: Values;
  values: Values;
  /** Where a new row shows until the list includes it. */
  at?: Position;
  isOpen?: boolean;
  /** A save has been tried, so untouched fields show their problems too. */
  isChecked?: boolean;
  progress?: Extract<SaveStatus, 'saving' | 'saved'>;
  saveError?: SaveError<Values>;
  fieldErrors?: Problems;
}

export function isDirty({ base, values, saveError }: Entry<unknown, unknown>): boolean {
  return saveError !== undefined || (base !== values && !isEqual(base, values));
}

export function isDirtyOrSaving(entry: Entry<unknown, unknown>): boolean {
  return entry.progress === 'saving' || isDirty(entry);
}

export function statusOf(entry: Entry<unknown, unknown>): SaveStatus | undefined {
  if (entry.progress === 'saving') return 'saving';
  if (entry.saveError) return 'failed';
  return isDirty(entry) ? 'unsaved' : entry.progress;
}

export function entryOf<Row, Values>(key: string, saved: Row, values: Values): Entry<Row, Values> {
  return { key, saved, base: values, values };
}

/** Keeps what was typed and takes the rest from `current`. If that leaves nothing to save, there is no conflict. */
export function inConflict<Row, Values extends object>(
  entry: Entry<Row, Values>,
  current: Row,
  theirs: Values,
): Entry<Row, Values> {
  const values = { ...theirs, ...changesBetween(entry.base, entry.values) };
  const rebased = entryOf(entry.key, current, theirs);
  if (isEqual(values, theirs)) return { ...rebased, progress: 'saved' };
  return { ...rebased, values, isOpen: true, saveError: { kind: 'conflict', theirs, mine: entry.values } };
}

/** Somebody deleted the row during editing. What was typed stays, and can be saved as a new one. */
export function deletedElsewhere<Row, Values>({ key, base, values }: Entry<Row, Values>): Entry<Row, Values> {
  return { key, base, values, at: 'top', isOpen: true, saveError: { kind: 'gone' } };
}

/** Takes in a fresh list, which may still be older than a reply that came before it. No edit is dropped. */
export function withList<Row extends SavedRow, Values>(
  entries: Entry<Row, Values>[],
  rows: readonly Row[],
  valuesOf: (row: Row) => Values,
): Entry<Row, Values>[] {
  const byId = new Map(entries.map((entry) => [entry.saved?.id, entry]));
  const listed = rows.map((row): Entry<Row, Values> => {
    const known = byId.get(row.id);
    if (!known?.saved) return entryOf(savedKey(row.id), row, valuesOf(row));
    const entry = { ...known, at: undefined };
    if (row.version < known.saved.version) return entry;
    if (row.version === known.saved.version) return { ...entry, saved: row };
    if (isDirtyOrSaving(entry)) return { ...entry, newer: row };
    return { ...entryOf(entry.key, row, valuesOf(row)), isOpen: entry.isOpen };
  });

  const ids = new Set(rows.map(({ id }) => id));
  const unlisted = entries
    .filter(({ saved }) => !saved || !ids.has(saved.id))
    .filter((entry) => entry.at || isDirty(entry))
    .map((entry) => (entry.at ? entry : deletedElsewhere(entry)));
  return [...unlisted.filter(({ at }) => at === 'top'), ...listed, ...unlisted.filter(({ at }) => at === 'end')];
}
