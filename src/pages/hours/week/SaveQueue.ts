import type { EntryChange, TimesheetDetail } from '@contract/hours';
import { hoursLimits } from '@contract/limits';
import { ApiError } from '@/services/ApiError';
import { type CellKey, type Draft, entryAt, keyOf, matchesEntry, minutesIn, type Problem, versionAt } from './drafts';

export interface SaveQueueOptions {
  save(entries: EntryChange[]): Promise<TimesheetDetail>;
  getSaved(): TimesheetDetail;
  onReply(week: TimesheetDetail): void;
  /** Called when a draft has been saved, with the entry's new version. */
  onSaved(place: CellKey, version: Draft['version']): void;
  onChange(): void;
}

function changeOf({ projectId, day, text, note, version }: Draft): EntryChange {
  return { projectId, day, note, version, minutes: minutesIn(text) ?? 0 };
}

/** The drafts that are on their way, or have failed. It sends one save at a time, so they arrive in order. */
export class SaveQueue {
  hasSaved = false;
  /** Resolves once all that was added so far is saved or has failed. */
  done = Promise.resolve();
  isSending = false;
  private readonly byCell = new Map<string, Draft>();

  constructor(private readonly options: SaveQueueOptions) {}

  get drafts(): Draft[] {
    return [...this.byCell.values()];
  }

  at(place: CellKey): Draft | undefined {
    return this.byCell.get(keyOf(place));
  }

  add(draft: Draft): void {
    this.put({ ...draft, stage: 'queued', problem: undefined });
    this.done = this.done.then(() => this.sendQueued());
  }

  remove(place: CellKey): void {
    this.byCell.delete(keyOf(place));
    this.options.onChange();
  }

  private async sendQueued(): Promise<void> {
    const saved = this.options.getSaved();
    // Compared only now, because an earlier save may have changed the entry.
    for (const draft of this.drafts) {
      if (draft.stage === 'queued' && matchesEntry(draft, entryAt(saved.entries, draft))) this.finish(draft, saved);
    }
    const queued = this.drafts.filter(({ stage }) => stage === 'queued').slice(0, hoursLimits.projectsPerWeek * 7);
    if (queued.length === 0) return;

    const batch = queued.map((draft) => this.put({ ...draft, stage: 'saving' }));
    this.isSending = true;
    await this.options.save(batch.map(changeOf)).then(
      (week) => this.succeed(batch, week),
      (error: Error) => this.fail(batch, error),
    );
    this.isSending = false;
    await this.sendQueued();
  }

  /** What was typed into the cell since then builds on the new version. */
  private finish(sent: Draft, week: TimesheetDetail): void {
    const [latest, version] = [this.at(sent), versionAt(week.entries, sent)];
    this.options.onSaved(sent, version);
    if (latest === sent) this.remove(sent);
    else if (latest) this.put({ ...latest, version });
  }

  private succeed(batch: Draft[], week: TimesheetDetail): void {
    this.hasSaved = true;
    for (const sent of batch) this.finish(sent, week);
    // Hours that didn't fit into their day may do so now.
    for (const draft of this.drafts) {
      const mayFit = draft.problem?.kind === 'notSaved' && batch.some(({ day }) => day === draft.day);
      if (mayFit) this.put({ ...draft, stage: 'queued', problem: undefined });
    }
    this.options.onReply(week);
  }

  /** The server saves all entries or none, so the valid drafts are sent again automatically. */
  private fail(batch: Draft[], error: Error): void {
    const { current, fields = {} } = error instanceof ApiError ? error.details : {};
    const week = current as TimesheetDetail | undefined;
    const versionOf = (draft: Draft): Draft['version'] => (week ? versionAt(week.entries, draft) : draft.version);
    const problems = batch.map((draft, index): Problem | undefined => {
      if (versionOf(draft) !== draft.version) return { kind: 'stale' };
      const [, message] = Object.entries(fields).find(([path]) => path.split('.')[1] === String(index)) ?? [];
      return message ? { kind: 'notSaved', message } : undefined;
    });
    const common: Problem | undefined = problems.some(Boolean)
      ? undefined
      : { kind: 'notSaved', message: error.message };

    for (const [index, sent] of batch.entries()) {
      const problem = problems[index] ?? common;
      // If a save succeeded but its reply was lost, the retry conflicts with its own values.
      if (week && matchesEntry(sent, entryAt(week.entries, sent))) this.finish(sent, week);
      else if (this.at(sent) === sent) {
        this.put({ ...sent, problem, version: versionOf(sent), stage: problem ? 'failed' : 'queued' });
      }
    }
    if (week) this.options.onReply(week);
  }

  private put(draft: Draft): Draft {
    this.byCell.set(keyOf(draft), draft);
    this.options.onChange();
    return draft;
  }
}
