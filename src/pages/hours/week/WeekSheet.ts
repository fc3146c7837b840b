import { formatHours } from '@contract/durations';
import type { EntryChange, TimesheetDetail } from '@contract/hours';
import { hoursLimits } from '@contract/limits';
import { ApiError } from '@/services/ApiError';
import {
  type Content,
  type Draft,
  entryAt,
  keyOf,
  minutesIn,
  type Place,
  type Problem,
  problemIn,
  saysTheSame,
} from './drafts';

export type Row = TimesheetDetail['projects'][number];

function changeOf({ projectId, day, text, note, version }: Draft): EntryChange {
  return { projectId, day, note, version, minutes: minutesIn(text) ?? 0 };
}

/** A week as saved, with what was typed laid over it. It sends one save at a time, so they arrive in order. */
export class WeekSheet {
  /** They keep their order, and stay when emptied, so that nothing moves under the cursor. */
  rows: Row[];
  hasSaved = false;
  private readonly drafts = new Map<string, Draft>();
  private readonly listeners = new Set<() => void>();
  private revision = 0;
  private saving = Promise.resolve();

  constructor(
    readonly key: string,
    public saved: TimesheetDetail,
    private readonly save: (entries: EntryChange[]) => Promise<TimesheetDetail>,
  ) {
    this.rows = saved.projects;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly getRevision = (): number => this.revision;

  draftsIn(...stages: Draft['stage'][]): Draft[] {
    return [...this.drafts.values()].filter(({ stage }) => stages.includes(stage));
  }

  draftAt(place: Place): Draft | undefined {
    return this.drafts.get(keyOf(place));
  }

  contentAt(place: Place): Content {
    const entry = entryAt(this.saved.entries, place);
    return this.draftAt(place) ?? { text: entry ? formatHours(entry.minutes) : '', note: entry?.note ?? '' };
  }

  /** A load and a save may overtake each other; the newer version wins. */
  receive(week: TimesheetDetail): void {
    if (week.version < this.saved.version) return;
    this.saved = week;
    this.addRows(week.projects);
  }

  addRows(rows: Row[]): void {
    this.rows = [...new Map([...this.rows, ...rows].map((row) => [row.id, row])).values()];
    this.announce();
  }

  isRowEmpty(id: number): boolean {
    return ![...this.saved.entries, ...this.drafts.values()].some(({ projectId }) => projectId === id);
  }

  removeRow(id: number): void {
    this.rows = this.rows.filter((row) => row.id !== id);
    this.announce();
  }

  type(place: Place, content: Partial<Content>): void {
    const { version } = this.draftAt(place) ?? { version: entryAt(this.saved.entries, place)?.version ?? null };
    const { text, note } = { ...this.contentAt(place), ...content };
    this.put({ projectId: place.projectId, day: place.day, text, note, version, stage: 'typing' });
  }

  /** Saves all that is being typed. */
  commit(): void {
    this.enqueue(this.draftsIn('typing'));
  }

  /** A stale draft then replaces what the other person saved. */
  retry(drafts: Draft[]): void {
    this.enqueue(drafts);
  }

  discard(place: Place): void {
    this.drafts.delete(keyOf(place));
    this.announce();
  }

  /** Resolves, once nothing is on its way, with whether everything is saved. */
  async settle(): Promise<boolean> {
    this.commit();
    await this.saving;
    return this.drafts.size === 0;
  }

  private enqueue(drafts: Draft[]): void {
    for (const draft of drafts) {
      const problem = problemIn(draft.text);
      this.put({ ...draft, problem, stage: problem ? 'failed' : 'queued' });
    }
    this.saving = this.saving.then(() => this.sendQueued());
  }

  private async sendQueued(): Promise<void> {
    // Not judged any sooner: a save on its way may be about to change the entry.
    for (const draft of this.draftsIn('queued')) {
      if (saysTheSame(draft, entryAt(this.saved.entries, draft))) this.discard(draft);
    }
    const queued = this.draftsIn('queued').slice(0, hoursLimits.projectsPerWeek * 7);
    if (queued.length === 0) return;

    const batch = queued.map((draft) => this.put({ ...draft, stage: 'saving' }));
    await this.save(batch.map(changeOf)).then(
      (week) => this.succeed(batch, week),
      (error: Error) => this.fail(batch, error),
    );
    await this.sendQueued();
  }

  private succeed(batch: Draft[], week: TimesheetDetail): void {
    for (const sent of batch) {
      const latest = this.draftAt(sent);
      if (latest === sent) this.drafts.delete(keyOf(sent));
      else if (latest) this.put({ ...latest, version: entryAt(week.entries, sent)?.version ?? null });
    }
    // Hours that didn't fit into their day may do so now.
    for (const draft of this.draftsIn('failed')) {
      const mayFit = draft.problem?.kind === 'notSaved' && batch.some(({ day }) => day === draft.day);
      if (mayFit) this.put({ ...draft, stage: 'queued', problem: undefined });
    }
    this.hasSaved = true;
    this.receive(week);
    this.announce();
  }

  /** The server takes all or none. Drafts that weren't at fault go again by themselves. */
  private fail(batch: Draft[], error: Error): void {
    const { current, fields = {} } = error instanceof ApiError ? error.details : {};
    const week = current as TimesheetDetail | undefined;
    const versionOf = (draft: Draft): number | null =>
      week ? (entryAt(week.entries, draft)?.version ?? null) : draft.version;
    const problems = batch.map((draft, index): Problem | undefined => {
      if (versionOf(draft) !== draft.version) return { kind: 'stale' };
      const [, message] = Object.entries(fields).find(([path]) => path.split('.')[1] === String(index)) ?? [];
      return message ? { kind: 'notSaved', message } : undefined;
    });
    const common: Problem | undefined = problems.some(Boolean)
      ? undefined
      : { kind: 'notSaved', message: error.message };

    for (const [index, sent] of batch.entries()) {
      if (this.draftAt(sent) !== sent) continue;
      // A save whose answer was lost meets itself when it is tried again.
      const isThere = week && saysTheSame(sent, entryAt(week.entries, sent));
      const problem = problems[index] ?? common;
      if (isThere) this.discard(sent);
      else this.put({ ...sent, problem, version: versionOf(sent), stage: problem ? 'failed' : 'queued' });
    }
    if (week) this.receive(week);
  }

  private put(draft: Draft): Draft {
    this.drafts.set(keyOf(draft), draft);
    this.announce();
    return draft;
  }

  private announce(): void {
    this.revision += 1;
    for (const listener of this.listeners) listener();
  }
}
