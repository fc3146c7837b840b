import { readCsv, readSheet } from '../spreadsheets';
import type { Client } from './client';

type Query = Record<string, string | number>;

export function requestExport(client: Client, what: string, query: Query = {}) {
  return client.request(`/exports/${what}?${new URLSearchParams(query as Record<string, string>)}`);
}

export async function exported(client: Client, what: string, query: Query) {
  const response = await requestExport(client, what, query);
  if (!response.ok) throw new Error(`Expected a file, but: ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

export async function csvOf(client: Client, what: string, query: Query = {}) {
  return readCsv(await exported(client, what, { ...query, format: 'csv' }));
}

export async function sheetOf(client: Client, what: string, query: Query = {}) {
  return readSheet(await exported(client, what, { ...query, format: 'xlsx' }));
}

export function valuesIn(records: Record<string, unknown>[], header: string) {
  return records.map((record) => record[header]);
}
