import { create as contentDisposition } from 'content-disposition';
import type { DataTable, dataRoutes } from '../../../contract/data';
import { uploadMediaType } from '../../../contract/route';
import type { Actor, Context } from '../../platform/access/actor';
import { ownSourceName } from '../../platform/config';
import type { Handlers } from '../../platform/http/handlers';
import type { Catalogue, Table } from './catalogue';
import { addFavourite, listFavourites, removeFavourite, type Shelf } from './favourites';
import { countExactly } from './reading/count';
import { readPage } from './reading/page';
import { readRow, readWholeValue } from './reading/rows';
import { select } from './reading/selection';
import { readOnlySource, readOnlyTable } from './refusals';
import type { Source, Sources } from './sources';
import { createRow, deleteRow, updateRow, type WriteContext } from './writing/changes';
import { findConsequences } from './writing/consequences';

interface TableParams {
  source: string;
  table: string;
}

interface OpenTable {
  source: Source;
  catalogue: Catalogue;
  table: Table;
}

/** Writing to Backdesk's own tables would bypass every rule that the app holds. */
function isWritable(source: Source, catalogue: Catalogue): boolean {
  return source.isWritable && !catalogue.isBackdesk;
}

function presentTable(actor: Actor, { source, catalogue, table }: OpenTable): DataTable {
  return { ...table, can: actor.grants['data.write'] && isWritable(source, catalogue) ? table.can : [] };
}

export function createDataHandlers(sources: Sources): Handlers<typeof dataRoutes> {
  async function open(params: TableParams): Promise<OpenTable> {
    const source = sources.find(params.source);
    return { source, ...(await source.findTable(params.table)) };
  }

  async function openFor(
    action: Table['can'][number],
    { db, actor, params }: Context & { params: TableParams },
  ): Promise<WriteContext & OpenTable> {
    const opened = await open(params);
    if (!isWritable(opened.source, opened.catalogue)) throw readOnlySource(params.source);
    if (!opened.table.can.includes(action)) throw readOnlyTable();
    return { db, actor, ...opened };
  }

  function shelfOf(actor: Actor, { source, table }: OpenTable): Shelf {
    return { personId: actor.id, source: source.name, tableId: table.id };
  }

  return {
    'GET /sources': async () =>
      sources.all.map(({ name, isWritable }) => ({ name, isWritable, isOwn: name === ownSourceName })),

    async 'GET /sources/:source/schema'({ actor, params }) {
      const source = sources.find(params.source);
      const catalogue = await source.reloadCatalogue();
      const tables = [...catalogue.tables.values()].map((table) => presentTable(actor, { source, catalogue, table }));
      return { tables, links: catalogue.links };
    },

    async 'POST /sources/:source/tables/:table/query'({ params, body }) {
      const { source, catalogue, table } = await open(params);
      const selection = select(catalogue, table, body);
      return source.read((db) => readPage(db, selection, body));
    },

    async 'POST /sources/:source/tables/:table/count'({ params, body }) {
      const { source, catalogue, table } = await open(params);
      const selection = select(catalogue, table, body);
      return { total: await source.read((db) => countExactly(db, selection)) };
    },

    async 'GET /sources/:source/tables/:table/row'({ params, query }) {
      const { source, table } = await open(params);
      return source.read((db) => readRow(db, table, query.key));
    },

    async 'GET /sources/:source/tables/:table/row/value'({ params, query, reply }) {
      const { source, table } = await open(params);
      const value = await source.read((db) => readWholeValue(db, table, query.key, query.column));
      const name = `${table.name}-${query.column}`.replace(/[\\/]/g, '_');
      await reply.type(uploadMediaType).header('content-disposition', contentDisposition(name)).send(value);
    },

    async 'GET /sources/:source/tables/:table/row/consequences'(call) {
      const { source, catalogue, table } = await openFor('delete', call);
      return source.read((db) => findConsequences(db, catalogue, table, call.query.key));
    },

    async 'POST /sources/:source/tables/:table/row'(call) {
      return createRow(await openFor('create', call), call.body.values);
    },

    async 'PATCH /sources/:source/tables/:table/row'(call) {
      return updateRow(await openFor('edit', call), call.body, call.body.values);
    },

    async 'DELETE /sources/:source/tables/:table/row'(call) {
      await deleteRow(await openFor('delete', call), call.query);
      return null;
    },

    async 'GET /sources/:source/tables/:table/favourites'({ db, actor, params }) {
      return listFavourites(db, shelfOf(actor, await open(params)));
    },

    async 'POST /sources/:source/tables/:table/favourites'({ db, actor, params, body }) {
      const opened = await open(params);
      // Only a query that compiles is kept.
      select(opened.catalogue, opened.table, body);
      return addFavourite(db, shelfOf(actor, opened), body.query);
    },

    async 'DELETE /sources/:source/tables/:table/favourites/:id'({ db, actor, params }) {
      await removeFavourite(db, shelfOf(actor, await open(params)), params.id);
      return null;
    },
  };
}
