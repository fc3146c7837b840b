import type { ImportJob, ImportPreview, importRoutes } from '../../../contract/imports';
import { defaultLanguage, type Language } from '../../../locales/languages';
import { isOnlyCheck, passCheck } from '../../platform/http/download-check';
import type { Handlers } from '../../platform/http/handlers';
import { sendTable } from '../../platform/spreadsheets';
import { translate } from '../../platform/translate';
import { recordExport } from '../audit';
import { refusedRowsOf, templateOf } from './downloads';
import { type PlannedFile, snapshotOf } from './import-file';
import type { ImportRunner } from './runner';
import { findUpload, receiveUpload, type Upload, updateUpload } from './uploads';

function presentJob(upload: Upload, language: Language): ImportJob {
  const failure = upload.failure?.[language] ?? upload.failure?.[defaultLanguage] ?? null;
  return { ...upload, failure: upload.status === 'failed' ? failure : null };
}

function presentPreview({ reading, findings, ...plan }: PlannedFile, language: Language): ImportPreview {
  const { layout, question } = reading;
  return {
    layout,
    question: question && { about: question.about, message: translate(language, question.text) },
    notices: reading.notices.map((notice) => translate(language, notice)),
    counts: findings.counts,
    rows: findings.firstOfEach().map(({ faults, ...finding }) => ({
      ...finding,
      faults: faults.map(({ column, text }) => ({ column, message: translate(language, text) })),
    })),
    newDepartments: plan.newDepartments,
    unknownProjects: plan.unknownProjects,
  };
}

export function createImportHandlers(runner: ImportRunner): Handlers<typeof importRoutes> {
  return {
    async 'GET /imports/template'({ query: { kind, format, ...query }, language, reply }) {
      await sendTable(reply, format, templateOf(kind, query.language ?? language, format === 'xlsx'));
    },

    async 'POST /imports'({ query, request, language, ...context }) {
      return presentJob(await receiveUpload(context, query, request), language);
    },

    async 'POST /imports/:id/preview'({ params, body: options, language, ...context }) {
      const upload = await findUpload(context, params.id);
      await updateUpload(context.db, upload.id, { options });
      return presentPreview(await runner.preview(context.actor, { ...upload, options }), language);
    },

    async 'POST /imports/:id/run'({ params, body, language, ...context }) {
      await runner.start(context.actor, params.id, body);
      return presentJob(await findUpload(context, params.id), language);
    },

    async 'GET /imports/:id'({ params, language, ...context }) {
      return presentJob(await findUpload(context, params.id), language);
    },

    async 'GET /imports/:id/refused'({ params, query, language, request, reply, ...context }) {
      const upload = await findUpload(context, params.id);
      if (isOnlyCheck(request)) return passCheck(reply);
      const planned = await runner.preview(context.actor, upload);
      const table = refusedRowsOf(planned, language);
      await recordExport(context, 'refusedRows', {
        format: query.format,
        ...snapshotOf(planned.file),
        fileId: upload.id,
      });
      await sendTable(reply, query.format, table);
    },
  };
}
