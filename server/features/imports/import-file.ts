import { createHash } from 'node:crypto';
import type { Snapshot } from '../../../contract/audit';
import type { ImportKind } from '../../../contract/choices';
import type { ImportCounts } from '../../../contract/imports';
import { todayIn } from '../../../contract/weeks';
import type { Actor, Context } from '../../platform/access/actor';
import { recordChange } from '../../platform/changes';
import { Refusal } from '../../platform/refusal';
import { readSettings } from '../settings';
import { planHours } from './hours/plan';
import { authorOf } from './importer';
import { planPeople } from './people/plan';
import type { Plan, PlanOptions, ReportProgress } from './plan';
import { type Reading, readRows } from './reader';
import { rowsRefused } from './refusals';

export interface ImportFile {
  id: string;
  kind: ImportKind;
  name: string;
  content: Buffer;
}

export interface PlannedFile extends Plan {
  file: ImportFile;
  reading: Reading<unknown>;
}

/** How the audit log names a file. */
export function snapshotOf({ name, content }: ImportFile): Snapshot {
  return { file: name, fileHash: createHash('sha256').update(content).digest('hex') };
}

/** Imports take turns under this lock, so that two runs of one file can't both find its people missing. */
export const importLock = 'imports';

/** A file of somebody's own hours concerns nobody else, so it takes turns only with their other ones. */
export function lockFor({ id, grants }: Actor, kind: ImportKind): string {
  return kind === 'hours' && grants['hours.write'] === 'own' ? `${importLock} of ${id}` : importLock;
}

/** Reads the file and checks it against the database. It writes nothing, and locks nothing. */
export async function planFile(context: Context, file: ImportFile, options: PlanOptions): Promise<PlannedFile> {
  const { timeZone } = await readSettings(context.db);
  const readerOptions = { ...options, today: todayIn(timeZone) };
  if (file.kind === 'people') {
    const reading = await readRows('people', file.content, readerOptions);
    return { file, reading, ...(await planPeople(context, reading)) };
  }
  const reading = await readRows('hours', file.content, readerOptions);
  return { file, reading, ...(await planHours(context, reading, options)) };
}

/** In the transaction that made the plan, which holds its lock. */
export async function executeImport(
  context: Context,
  { file, reading, findings, write }: PlannedFile,
  { skipRefused }: PlanOptions,
  report: ReportProgress = async () => undefined,
): Promise<ImportCounts> {
  const { counts } = findings;
  if (reading.question) throw new Refusal('invalid', reading.question.text);
  if (counts.refuse > 0 && !skipRefused) throw rowsRefused(counts.refuse);
  if (counts.create + counts.change === 0) return counts;

  await write(report);
  await recordChange(authorOf(context), {
    action: 'import',
    recordType: 'imports',
    record: file,
    after: { kind: file.kind, ...snapshotOf(file), ...counts },
    audience: { personIds: [context.actor.id] },
  });
  return counts;
}
