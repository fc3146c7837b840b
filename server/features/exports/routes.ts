import type { FastifyReply } from 'fastify';
import type { SpreadsheetFormat } from '../../../contract/choices';
import type { exportRoutes } from '../../../contract/exports';
import type { Language } from '../../../contract/language';
import type { Context } from '../../platform/access/actor';
import type { Handlers } from '../../platform/http/handlers';
import { sendTable, type Table } from '../../platform/spreadsheets';
import { auditTable } from './audit';
import { heatmapHoursTable, heatmapTable } from './heatmap';
import { hoursTable } from './hours';
import { paymentsTable } from './payments';
import { peopleTable } from './people';
import { projectsTable } from './projects';
import { type Reader, readerOf } from './report';

interface ExportCall<Query> extends Context {
  query: Query & { format: SpreadsheetFormat };
  language: Language;
  reply: FastifyReply;
}

/** Whatever can refuse does so while the table is drawn up, before the first byte goes out. */
function sending<Query>(
  drawUp: (reader: Reader, query: Query) => Promise<Table>,
): (call: ExportCall<Query>) => Promise<void> {
  return async (call) => sendTable(call.reply, call.query.format, await drawUp(await readerOf(call), call.query));
}

export const exportHandlers: Handlers<typeof exportRoutes> = {
  'GET /exports/people': sending(peopleTable),
  'GET /exports/projects': sending(projectsTable),
  'GET /exports/payments': sending(paymentsTable),
  'GET /exports/audit': sending(auditTable),
  'GET /exports/hours': sending(hoursTable),
  'GET /exports/heatmap': sending(heatmapTable),
  'GET /exports/heatmap/hours': sending(heatmapHoursTable),
};
