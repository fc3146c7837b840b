import { randomUUID } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { Argument, Command } from 'commander';
import { type ImportKind, importKinds } from '../../contract/choices';
import type { ImportCounts } from '../../contract/imports';
import { importLimits } from '../../contract/limits';
import { todayIn } from '../../contract/weeks';
import { fileTooLarge } from '../features/files';
import {
  asOperator,
  executeImport,
  importLock,
  type PlanOptions,
  planFile,
  type Reading,
  readRows,
  type UnreadRow,
} from '../features/imports';
import { lock } from '../platform/database/sql';
import { OperatorError } from '../platform/operator-error';
import { translate } from '../platform/translate';
import { withMigratedDatabase } from './database';
import { answerOptions, remedies } from './import-answers';
import { printRows } from './import-check';

interface Options extends PlanOptions {
  check?: boolean;
  dryRun?: boolean;
  status?: PlanOptions['statuses'];
}

async function contentOf(path: string): Promise<Buffer> {
  const unreadable = ({ message }: Error): never => {
    throw new OperatorError(`${path} can't be read. ${message}`);
  };
  if ((await stat(path).catch(unreadable)).size > importLimits.bytes) throw fileTooLarge(importLimits.bytes);
  return readFile(path).catch(unreadable);
}

/** On standard error, which leaves the output to the rows and counts that scripts read. */
function reportReading({ notices, question }: Reading<unknown>): void {
  for (const notice of notices) console.error(translate('en-US', notice));
  if (question) throw new OperatorError(`${translate('en-US', question.text)} ${remedies[question.about]}`);
}

function describeFaults({ layout }: Reading<unknown>, rows: UnreadRow[]): string {
  const lines = rows.flatMap(({ number, faults }) =>
    faults.map(({ column, text }) => {
      const where = column === null ? '' : `, column ${layout.headers[column]?.title || column + 1}`;
      return `Row ${number}${where}: ${translate('en-US', text)}`;
    }),
  );
  return lines.join('\n');
}

function describeCounts({ create, change, keep, refuse, skip }: ImportCounts): string {
  return `${create} created, ${change} changed, ${keep} left alone, ${refuse} refused, ${skip} skipped for zero length`;
}

async function check(kind: ImportKind, content: Buffer, options: Options): Promise<void> {
  // The company's time zone is in the database.
  const today = todayIn(Intl.DateTimeFormat().resolvedOptions().timeZone);
  const reading = await readRows(kind, content, { ...options, today });
  reportReading(reading);
  if (reading.unread.length > 0 && !options.skipRefused)
    throw new OperatorError(describeFaults(reading, reading.unread));
  if (reading.unread.length > 0) console.error(describeFaults(reading, reading.unread));
  if (reading.skipped > 0) console.error(`Rows skipped for zero length: ${reading.skipped}`);
  printRows(kind, reading);
}

async function importFile(kind: ImportKind, path: string, flags: Options): Promise<void> {
  const options = { ...flags, statuses: flags.status };
  const content = await contentOf(path);
  if (options.check) return check(kind, content, options);

  const counts = await withMigratedDatabase(({ db }) =>
    db.transaction(async (transaction) => {
      const context = asOperator(transaction);
      await lock(transaction, importLock);
      const planned = await planFile(context, { id: randomUUID(), kind, name: basename(path), content }, options);
      reportReading(planned.reading);

      const refused = planned.findings.allRefused().map(({ row, faults }) => ({ number: row, faults }));
      if (refused.length > 0) console.error(describeFaults(planned.reading, refused));
      if (planned.unknownProjects.some(({ choice, canCreate }) => canCreate && !choice)) {
        console.error('--create-projects creates the unknown projects.');
      }
      return options.dryRun ? planned.findings.counts : executeImport(context, planned, options);
    }),
  );
  console.log(`${options.dryRun ? 'Rows that would be' : 'Rows'}: ${describeCounts(counts)}.`);
}

export const importCommand = new Command('import')
  .description('import people or hours from a CSV, TSV, XLSX, XLS or ODS file: all of it, or nothing')
  .addArgument(new Argument('<kind>', 'what the file holds').choices(importKinds))
  .argument('<file>')
  .option('--check', 'print each row as read, one JSON object a line; needs no database')
  .option('--dry-run', 'say what would be created, changed and refused, and change nothing')
  .option('--skip-refused', 'import the other rows when some are refused')
  .option('--create-projects', 'create unknown projects, each owned by the first person with hours on it')
  .action(importFile);

for (const option of answerOptions) importCommand.addOption(option);
