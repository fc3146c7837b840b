import { deletedElsewhere, type Entry, entryOf, inConflict, isDirty, withList } from './entries';
import type { Failure, Position, RowCommands, RowSource, SaveCommands, SavedRow, TableDefinition } from './types';
import { changesBetween, isValid, newKey } from './values';

const typingPause = 600;

interface Settings<Row, Values> {
  source: RowSource<Row, Values>;
  definition: TableDefinition<Row, Values>;
  isLive: boolean;
}

/** Holds the edits of all rows, shown or not, and writes each row's one after another. */
export class RowStore<Row extends SavedRow, Values extends object> implements RowCommands<Values>, SaveCommands {
  private isComposing = false;
  private entries: Entry<Row, Values>[] = [];
  private readonly listeners = new Set<() => void>();
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();
  private readonly queues = new Map<string, Promise<unknown>>();
  /** A create that got no answer is retried unchanged, so that it can't make a duplicate. */
  private readonly attempts = new Map<string, { values: Values; idempotencyKey: string }>();
  private readonly removedIds = new Set<number>();
  private heldList: readonly Row[] | undefined;

  constructor(
    private readonly settings: { readonly current: Settings<Row, Values> },
    rows: readonly Row[],
  ) {
    this.receive(rows);
  }

  readonly snapshot = (): Entry<Row, Values>[] => this.entries;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  receive(rows: readonly Row[]): void {
    // The list may already include a row whose create hasn't returned its id yet, which would then show twice.
    const mustWait = this.entries.some(({ saved, progress }) => !saved && progress === 'saving');
    this.heldList = mustWait ? rows : undefined;
    if (mustWait) return;
    const kept = rows.filter(({ id }) => !this.removedIds.has(id));
    this.publish(withList(this.entries, kept, this.source.valuesOf));
  }

  add(values: Values, at: Position): string {
    const entry = { key: newKey(), base: this.settings.current.definition.blank ?? values, values, at, isOpen: true };
    this.publish(at === 'top' ? [entry, ...this.entries] : [...this.entries, entry]);
    this.saveSoon(entry.key);
    return entry.key;
  }

  open(key: string): void {
    this.update(key, (entry) => ({ ...entry, isOpen: true, progress: undefined }));
  }

  change(key: string, changes: Partial<Values>): void {
    this.update(key, (entry) => ({
      ...entry,
      values: { ...entry.values, ...changes },
      isOpen: true,
      fieldErrors: undefined,
    }));
    this.saveSoon(key);
  }

  apply(key: string, changes: Partial<Values>): Promise<boolean> {
    this.update(key, (entry) => ({ ...entry, values: { ...entry.values, ...changes } }));
    return this.save(key);
  }

  cancel(key: string): void {
    this.update(key, ({ saved, newer = saved, at }) => newer && { ...this.entryOf(key, newer), at });
  }

  /** Half-composed input-method text is not to be saved. */
  setComposing(isComposing: boolean): void {
    this.isComposing = isComposing;
  }

  /** In live mode, saves after a pause in typing. A conflict is left for the user to resolve. */
  saveSoon(key: string): void {
    clearTimeout(this.timers.get(key));
    const saveIfDue = (): void => {
      const entry = this.find(key);
      const isConflict = entry?.saveError && entry.saveError.kind !== 'failed';
      if (!this.settings.current.isLive || !entry || !isDirty(entry) || isConflict) return;
      if (this.isComposing) this.saveSoon(key);
      else void this.save(key);
    };
    if (this.settings.current.isLive) this.timers.set(key, setTimeout(saveIfDue, typingPause));
  }

  save(key: string): Promise<boolean> {
    const seen = this.find(key)?.saveError;
    return this.inTurn(key, async () => {
      const entry = this.find(key);
      // A save that was queued behind a failed one must not override that failure.
      if (!entry || (entry.saveError && entry.saveError !== seen)) return false;
      if (!isValid(this.settings.current.definition.columns, entry.values)) {
        this.update(key, () => ({ ...entry, isChecked: true }));
        return false;
      }
      this.update(key, () => ({ ...entry, progress: 'saving', saveError: undefined, fieldErrors: undefined }));
      await this.write(entry).catch((error: unknown) => this.fail(key, this.source.explain(error)));
      if (this.heldList) this.receive(this.heldList);
      return this.find(key)?.progress === 'saved';
    });
  }

  /** Rejects if the row couldn't be deleted. */
  remove(key: string): Promise<void> {
    return this.inTurn(key, async () => {
      const saved = this.find(key)?.saved;
      if (saved) {
        await this.source.remove(saved).catch((error: unknown) => {
          const failure = this.source.explain(error);
          if (failure.current) this.fail(key, failure);
          if (!failure.isGone) throw new Error(failure.message);
        });
        this.removedIds.add(saved.id);
      }
      this.update(key, () => undefined);
    });
  }

  private async write(entry: Entry<Row, Values>): Promise<void> {
    const { key, values } = entry;
    const { saved, base } = entry.saved ? { saved: entry.saved, base: entry.base } : await this.create(entry);
    const changes = changesBetween(base, values);
    const written = Object.keys(changes).length > 0 ? await this.source.update(saved, changes) : saved;

    this.update(key, (now) => {
      const next = { ...now, saved: written, base: values, progress: 'saved' as const };
      const newer = now.newer && now.newer.version > written.version ? now.newer : undefined;
      if (isDirty(next)) return { ...next, newer };
      return newer ? this.entryOf(key, newer) : { ...next, newer, isOpen: false };
    });
  }

  private async create({ key, values, at = 'end' }: Entry<Row, Values>): Promise<{ saved: Row; base: Values }> {
    const attempt = this.attempts.get(key) ?? { values, idempotencyKey: newKey() };
    this.attempts.set(key, attempt);
    const saved = await this.source.create(attempt.values, { at, idempotencyKey: attempt.idempotencyKey });
    this.attempts.delete(key);

    // After a lost reply, the row may have arrived with the list meanwhile.
    const others = this.entries.filter((entry) => entry.saved?.id !== saved.id);
    this.publish(others.map((entry) => (entry.key === key ? { ...entry, saved, base: attempt.values } : entry)));
    return { saved, base: attempt.values };
  }

  private fail(key: string, { message, fields, current, isGone, isUncertain }: Failure<Row>): void {
    if (!isUncertain) this.attempts.delete(key);
    this.update(key, (entry) => {
      if (current) return inConflict(entry, current, this.source.valuesOf(current));
      if (isGone && entry.saved) return deletedElsewhere(entry);
      return { ...entry, progress: undefined, saveError: { kind: 'failed', message }, fieldErrors: fields };
    });
  }

  private inTurn<Result>(key: string, task: () => Promise<Result>): Promise<Result> {
    const result = (this.queues.get(key) ?? Promise.resolve()).then(task, task);
    this.queues.set(key, result);
    return result;
  }

  private get source(): RowSource<Row, Values> {
    return this.settings.current.source;
  }

  private entryOf(key: string, row: Row): Entry<Row, Values> {
    return entryOf(key, row, this.source.valuesOf(row));
  }

  private find(key: string): Entry<Row, Values> | undefined {
    return this.entries.find((entry) => entry.key === key);
  }

  /** `next` returns nothing to drop the row. */
  private update(key: string, next: (entry: Entry<Row, Values>) => Entry<Row, Values> | undefined): void {
    this.publish(this.entries.flatMap((entry) => (entry.key === key ? (next(entry) ?? []) : entry)));
  }

  private publish(entries: Entry<Row, Values>[]): void {
    this.entries = entries;
    for (const listener of this.listeners) listener();
  }
}
