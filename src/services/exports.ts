import { type ApiRoute, urlOf } from './api';
import { downloadFile } from './files';

export type ExportRoute = Extract<ApiRoute, `GET /exports/${string}`>;

/** As in a page's address, where a number may be text. */
export type ExportQuery = Record<string, string | number | undefined>;

export function downloadExport(route: ExportRoute, query: ExportQuery): Promise<void> {
  const given = Object.entries(query).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]]));
  return downloadFile(`${urlOf(route)}?${new URLSearchParams(given)}`);
}
