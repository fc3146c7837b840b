import { notationFor } from '@contract/durations';
import type { TimesheetDetail } from '@contract/hours';
import { hoursLimits } from '@contract/limits';
import {
  type CellKey,
  type Content,
  type Draft,
  entryAt,
  keyOf,
  matchesEntry,
  minutesIn,
  problemIn,
  versionAt,
} from './drafts';
import { SaveQueue, type SaveQueueOptions } from './SaveQueue';

export type Row = TimesheetDetail['projects'][number];

export const pauseMilliseconds = 1000;

/** A week's grid in three layers: the saved entries, the saves in the queue, and the text being typed. */
export class WeekSheet {
  /** They keep their order, and stay when emptied, so that nothing moves under the cursor. */
  rows: Row[];
  /** Text as it was typed: in the cell that isn't left yet, and in those that can't be read. */
  private readonly typed = new Map<string, Draft>();
  private readonly queue: SaveQueue;
  private readonly listeners = new Set<() => void>();
  private revision = 0;
  private hasSuggested = false;
  private pause?: ReturnType<typeof setTimeout>;

  constructor(
    readonly key: string,
    public saved: TimesheetDetail,
    save: SaveQueueOptions['save'],
  ) {
    this.rows = saved.projects;
    this.queue = new SaveQueue({
      save,
      getSaved: () => this.saved,
      onReply: (week) => this.receive(week),
      onSaved: (place, version) => {
        const draft = this.typed.get(keyOf(place));
        if (draft) this.put({ ...draft, version });
      },
      onChange: () => this.notify(),
    });
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly getRevision = (): number => this.revision;

  get hasSaved(): boolean {
    return this.queue.hasSaved;
  }

  /** Whether something has failed, or is typed and can't be saved as it stands. */
  get hasUnsavable(): boolean {
    return this.draftsIn('failed').length > 0 || this.draftsIn('typing').some((draft) => !this.canSave(draft));
  }

  /** Whether a save waits for the answer to an earlier one. */
  get hasBacklog(): boolean {
    return this.queue.isSending && this.draftsIn('queued').length > 0;
  }

  draftsIn(...stages: Draft['stage'][]): Draft[] {
    return [...this.typed.values(), ...this.queue.drafts].filter(({ stage }) => stages.includes(stage));
  }

  draftAt(place: CellKey): Draft | undefined {
    const typed = this.typed.get(keyOf(place));
    return typed && typed.stage !== 'paused' ? typed : (this.queue.at(place) ?? typed);
  }

  /** Whether the cell has been typed in, and not left since. */
  isOpen(place: CellKey): boolean {
    return this.draftsIn('typing', 'paused').some((draft) => keyOf(draft) === keyOf(place));
  }

  contentAt(place: CellKey): Content {
    const { text, note } = this.draftAt(place) ?? this.savedAt(place);
    return { text, note };
  }

  /** Sums what the cells show, whether it is saved or not. */
  totalOf(projects: { id: number }[], days: CellKey['day'][]): number {
    return projects
      .flatMap(({ id }) => days.map((day) => minutesIn(this.contentAt({ projectId: id, day }).text) ?? 0))
      .reduce((sum, minutes) => sum + minutes, 0);
  }

  /** A load and a save may overtake each other; the newer version wins. */
  receive(week: TimesheetDetail): void {
    if (week.version >= this.saved.version) this.saved = week;
    // A window in the background shows a change from elsewhere even in its open cell.
    for (const draft of document.hasFocus() ? [] : this.draftsIn('paused')) {
      const isReplaced = !this.queue.at(draft) && !matchesEntry(draft, entryAt(this.saved.entries, draft));
      if (isReplaced) this.typed.delete(keyOf(draft));
    }
    this.addRows(this.saved === week ? week.projects : []);
    this.suggest(week.suggestedProjects ?? []);
  }

  /** Only once, so that a row which was removed doesn't come back with the next reload of the week. */
  private suggest(rows: Row[]): void {
    if (this.hasSuggested || rows.length === 0 || this.rows.length > 0) return;
    this.hasSuggested = true;
    this.addRows(rows);
  }

  addRows(rows: Row[]): void {
    this.rows = [...new Map([...this.rows, ...rows].map((row) => [row.id, row])).values()];
    this.notify();
  }

  isRowEmpty(id: number): boolean {
    return ![...this.saved.entries, ...this.typed.values(), ...this.queue.drafts].some(
      ({ projectId }) => projectId === id,
    );
  }

  removeRow(id: number): void {
    this.rows = this.rows.filter((row) => row.id !== id);
    this.notify();
  }

  type(place: CellKey, content: Partial<Content>): void {
    const draft = this.typed.get(keyOf(place)) ?? this.begin(place);
    if (this.queue.at(place)?.stage === 'failed') this.queue.remove(place);
    this.put({ ...draft, ...content, stage: 'typing', problem: undefined });
    clearTimeout(this.pause);
    this.pause = setTimeout(() => this.saveSoFar(), pauseMilliseconds);
  }

  /**
   * Saves what is being typed, and leaves its text alone. Invalid text may only be unfinished, so it shows no error
   * yet. If an earlier pause saved its beginning, that save is undone.
   */
  saveSoFar(): void {
    for (const draft of this.draftsIn('typing')) {
      if (this.canSave(draft)) this.queue.add(this.put({ ...draft, stage: 'paused' }));
      else this.restore(draft);
    }
  }

  /** Finishes the open cell when the focus leaves it. */
  commit(): void {
    clearTimeout(this.pause);
    for (const draft of this.draftsIn('typing', 'paused')) {
      const problem = problemIn(draft.text);
      this.typed.delete(keyOf(draft));
      if (problem) this.restore(this.put({ ...draft, problem, stage: 'failed' }));
      else if (draft.stage === 'typing') this.queue.add(draft);
    }
    this.notify();
  }

  /** Retrying a draft that had a conflict overwrites the other person's value. */
  retry(drafts: Draft[]): void {
    for (const draft of drafts) this.queue.add(draft);
  }

  /** Undoes what was typed, including any part that was saved automatically. */
  discard(place: CellKey): void {
    const draft = this.draftAt(place);
    this.typed.delete(keyOf(place));
    if (draft) this.restore(draft);
  }

  /** Waits for the queue to empty, and returns whether everything was saved. */
  async settle(): Promise<boolean> {
    this.commit();
    await this.queue.done;
    return this.draftsIn('typing', 'queued', 'saving', 'failed').length === 0;
  }

  private savedAt(place: CellKey): Content {
    const { entries } = this.saved;
    const entry = entryAt(entries, place);
    const format = notationFor(entries.map(({ minutes }) => minutes));
    return { text: entry ? format(entry.minutes) : '', note: entry?.note ?? '' };
  }

  private begin({ projectId, day }: CellKey): Draft {
    const place = { projectId, day };
    const earlier = this.queue.at(place);
    const content = this.contentAt(place);
    return {
      ...place,
      ...content,
      before: earlier?.stage === 'failed' ? this.savedAt(place) : content,
      version: earlier ? earlier.version : versionAt(this.saved.entries, place),
      stage: 'typing',
    };
  }

  /** `15` may not fit into the day, and still be the beginning of `15m`. */
  private canSave({ text, day }: Draft): boolean {
    return !problemIn(text) && this.totalOf(this.rows, [day]) <= hoursLimits.minutesPerDay;
  }

  /** Puts back what the cell held before the typing began, unless it has been changed elsewhere since. */
  private restore(draft: Draft): void {
    const stage = this.queue.at(draft)?.stage;
    const hasChangedElsewhere =
      draft.problem?.kind === 'stale' || draft.version !== versionAt(this.saved.entries, draft);
    if (hasChangedElsewhere && stage !== 'queued' && stage !== 'saving') this.queue.remove(draft);
    else this.queue.add({ ...draft, ...draft.before });
  }

  private put(draft: Draft): Draft {
    this.typed.set(keyOf(draft), draft);
    this.notify();
    return draft;
  }

  private notify(): void {
    this.revision += 1;
    for (const listener of this.listeners) listener();
  }
}
