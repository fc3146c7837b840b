import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ExportedList } from '../../../contract/audit';
import type { SpreadsheetFormat } from '../../../contract/choices';
import type { exportRoutes } from '../../../contract/exports';
import type { Language } from '../../../locales/languages';
import type { Context } from '../../platform/access/actor';
import { isOnlyCheck, passCheck } from '../../platform/http/download-check';
import type { Handlers } from '../../platform/http/handlers';
import { sendTable, type Table } from '../../platform/spreadsheets';
import { recordExport } from '../audit';
import { auditTable } from './audit';
import { heatmapHoursTable, heatmapTable } from './heatmap';
import { hoursTable } from './hours';
import { paymentsTable } from './payments';
import { peopleTable } from './people';
import { projectsTable } from './projects';
import { type Reader, readerOf } from './report';
import { snapshotOf } from './snapshot';

interface ExportCall<Query> extends Context {
  query: Query & { format: SpreadsheetFormat };
  language: Language;
  request: FastifyRequest;
  reply: FastifyReply;
}

/**
 * Whatever can refuse does so while the table is drawn up, before the entry and the first byte. A check hears the same
 * refusals at little cost, from a table that the filter `noRows` leaves empty. Without it, the table refuses nothing.
 */
function exportHandler<Query>(
  list: ExportedList,
  buildTable: (reader: Reader, query: Query) => Promise<Table>,
  noRows?: Partial<Query>,
): (call: ExportCall<Query>) => Promise<void> {
  return async (call) => {
    const { query, request, reply } = call;
    const reader = await readerOf(call);
    if (isOnlyCheck(request)) {
      if (noRows) await buildTable(reader, { ...query, ...noRows });
      return passCheck(reply);
    }
    const table = await buildTable(reader, query);
    await recordExport(call, list, snapshotOf(list, query));
    await sendTable(reply, query.format, table);
  };
}

export const exportHandlers: Handlers<typeof exportRoutes> = {
  'GET /exports/people': exportHandler('people', peopleTable, { ids: [] }),
  'GET /exports/projects': exportHandler('projects', projectsTable),
  'GET /exports/payments': exportHandler('payments', paymentsTable, { ids: [] }),
  'GET /exports/audit': exportHandler('audit', auditTable),
  'GET /exports/hours': exportHandler('hours', hoursTable, { personIds: [] }),
  'GET /exports/heatmap': exportHandler('heatmap', heatmapTable),
  'GET /exports/heatmap/hours': exportHandler('heatmapHours', heatmapHoursTable),
};
