import { sql } from 'drizzle-orm';
import type { Logger } from 'pino';
import type { ImportCounts } from '../../../contract/imports';
import { importLimits } from '../../../contract/limits';
import type { Actor, Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { only, tryLock } from '../../platform/database/sql';
import { Refusal } from '../../platform/refusal';
import { translateForAll } from '../../platform/translate';
import { executeImport, lockFor, type PlannedFile, planFile } from './import-file';
import { watchImports } from './liveness';
import type { PlanOptions, ReportProgress } from './plan';
import { anotherImportRuns, interrupted } from './refusals';
import type { ImportRow } from './tables';
import { fileOf, findUpload, type Upload, updateUpload } from './uploads';

/** About how much of a run goes to reading and checking. */
const planningShare = 0.4;

/** Runs imports in the background, as a large one outlasts a proxy's timeout. Any server can report its progress. */
export class ImportRunner {
  private readonly running = new Set<Promise<unknown>>();
  private underWay = 0;
  private lastPreview: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly db: Db,
    private readonly logger: Logger,
  ) {}

  /** One at a time, as each holds its whole file in memory. */
  preview(actor: Actor, upload: Upload): Promise<PlannedFile> {
    const { db } = this;
    const planned = this.lastPreview.then(async () =>
      planFile({ db, actor }, await fileOf(db, upload), upload.options),
    );
    this.lastPreview = Promise.allSettled([planned]).then(() => undefined);
    return planned;
  }

  /** Resolves once the import is marked as running. One that runs or is done already is left alone. */
  start(actor: Actor, id: string, options: PlanOptions): Promise<void> {
    return new Promise((started, failed) => {
      const run = this.db
        .transaction((db) => this.run({ db, actor }, id, options, started))
        .then(started, (error) => {
          if (!(error instanceof Refusal)) this.logger.error({ err: error }, 'import failed');
          failed(error);
        })
        .finally(() => this.running.delete(run));
      this.running.add(run);
    });
  }

  async finish(): Promise<void> {
    await Promise.all(this.running);
  }

  private async run(context: Context, id: string, options: PlanOptions, onStarted: () => void): Promise<void> {
    const { kind } = await findUpload(context, id);
    const hasTurn = await tryLock(context.db, lockFor(context.actor, kind));
    // Again, as the run that held the lock may have finished it.
    const upload = await findUpload(context, id);
    if (upload.status === 'running' || upload.status === 'done') return;
    if (!hasTurn || this.underWay >= importLimits.runsAtOnce) throw anotherImportRuns();

    this.underWay += 1;
    await this.runInTurn(context, upload, options, onStarted).finally(() => {
      this.underWay -= 1;
    });
  }

  private async runInTurn(
    context: Context,
    upload: Upload,
    options: PlanOptions,
    onStarted: () => void,
  ): Promise<void> {
    const { id } = upload;
    const { rows } = await context.db.execute<{ id: string }>(sql`select pg_current_xact_id()::xid::text as id`);
    // Outside the transaction, like the progress, so that others see it.
    await this.db.transaction(async (db) => {
      await updateUpload(db, id, { status: 'running', transactionId: only(rows).id, progress: 0, options });
      await watchImports(db);
    });
    onStarted();

    const outcome = await context.db
      .transaction((db) => this.importUpload({ ...context, db }, upload, options))
      .then(
        (counts): Partial<ImportRow> => ({ status: 'done', progress: 1, counts }),
        (error): Partial<ImportRow> => {
          if (!(error instanceof Refusal)) this.logger.error({ err: error }, 'import failed');
          return { status: 'failed', failure: translateForAll(error instanceof Refusal ? error.text : interrupted) };
        },
      );
    await updateUpload(context.db, id, outcome);
  }

  private async importUpload(context: Context, upload: Upload, options: PlanOptions): Promise<ImportCounts> {
    let shown = 0;
    const report: ReportProgress = async (written) => {
      const progress = planningShare + written * (1 - planningShare);
      if (progress - shown < 0.02) return;
      shown = progress;
      // It needs a second connection, and a busy pool is no reason to give the import up.
      await updateUpload(this.db, upload.id, { progress }).catch(() => undefined);
    };

    const planned = await planFile(context, await fileOf(context.db, upload), options);
    await report(0);
    return executeImport(context, planned, options, report);
  }
}
