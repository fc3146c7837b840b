import { create as contentDisposition } from 'content-disposition';
import type { FastifyReply } from 'fastify';
import type { SpreadsheetFormat } from '../../../contract/choices';
import { writeCsv } from './csv';
import type { Table } from './table';
import { writeXlsx } from './xlsx';

const formats = {
  csv: { mediaType: 'text/csv; charset=utf-8', write: writeCsv },
  xlsx: { mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet', write: writeXlsx },
};

/** The file goes out as its rows come in. If they fail, the connection is cut, so that no part passes for the whole. */
export async function sendTable(reply: FastifyReply, format: SpreadsheetFormat, table: Table): Promise<void> {
  const { mediaType, write } = formats[format];
  await reply
    .type(mediaType)
    .header('content-disposition', contentDisposition(`${table.name}.${format}`))
    .send(write(table));
}
