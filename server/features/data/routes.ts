import { create as contentDisposition } from 'content-disposition';
import type { DataRow, DataTable, dataRoutes } from '../../../contract/data';
import { uploadMediaType } from '../../../contract/route';
import type { Actor, Context } from '../../platform/access/actor';
import { ownSourceName } from '../../platform/config';
import { isOnlyCheck, passCheck } from '../../platform/http/download-check';
import type { Handlers } from '../../platform/http/handlers';
import { runIdempotently } from '../../platform/http/idempotency';
import { Refusal } from '../../platform/refusal';
import type { Catalogue, Table } from './catalogue';
import { addFavourite, type FavouriteList, listFavourites, removeFavourite } from './favourites';
import { countExactly } from './reading/count';
import { readPage } from './reading/page';
import { readRow, readWholeValue } from './reading/rows';
import { select } from './reading/selection';
import { recordQuery, recordRowRead, recordValueDownload } from './reading/trail';
import { readOnlySource, readOnlyTable } from './refusals';
import type { OpenTable, Source, Sources } from './sources';
import { createRow, deleteRow, updateRow, type WriteContext } from './writing/changes';
import { findConsequences } from './writing/consequences';

type Action = Table['can'][number];

interface TableParams {
  source: string;
  table: string;
}

/** Writing to Backdesk's own tables would bypass every rule that the app holds. */
function isWritable(source: Source, catalogue: Catalogue): boolean {
  return source.isWritable && !catalogue.isBackdesk;
}

function requireWritable({ source, catalogue, table }: OpenTable, action: Action): void {
  if (!isWritable(source, catalogue)) throw readOnlySource(source.name);
  if (!table.can.includes(action)) throw readOnlyTable();
}

function presentTable(actor: Actor, { source, catalogue, table }: OpenTable): DataTable {
  return { ...table, can: actor.grants['data.write'] && isWritable(source, catalogue) ? table.can : [] };
}

export function createDataHandlers(sources: Sources): Handlers<typeof dataRoutes> {
  function withTable<Result>(params: TableParams, work: (opened: OpenTable) => Promise<Result>): Promise<Result> {
    return sources.find(params.source).withTable(params.table, work);
  }

  /** Backdesk's own transaction begins last, so that writes which wait for a silent source don't use up its pool. */
  function writing<Result>(
    action: Action,
    { db, actor, params }: Context & { params: TableParams },
    work: (context: WriteContext) => Promise<Result>,
  ): Promise<Result> {
    return withTable(params, (opened) => {
      requireWritable(opened, action);
      const { source, table } = opened;
      return source.withWriter((transact) =>
        db.transaction((own) => work({ db: own, actor, source, table, transact })),
      );
    });
  }

  /** A write on an old version changes nothing, and is answered with the row: that is a read. */
  function recordConflict(call: Context & { params: TableParams }, key: string): (error: unknown) => Promise<never> {
    return async (error) => {
      if (error instanceof Refusal && error.details.current)
        await withTable(call.params, (opened) => recordRowRead(call, opened, key));
      throw error;
    };
  }

  function favouriteListOf(actor: Actor, { source, table }: OpenTable): FavouriteList {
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

    'POST /sources/:source/tables/:table/query': ({ params, body, ...context }) =>
      withTable(params, async (opened) => {
        const selection = select(opened.catalogue, opened.table, body);
        await recordQuery(context, opened, body);
        return opened.source.read((db) => readPage(db, selection, body));
      }),

    'POST /sources/:source/tables/:table/count': ({ params, body, ...context }) =>
      withTable(params, async (opened) => {
        const selection = select(opened.catalogue, opened.table, body);
        await recordQuery(context, opened, body);
        return { total: await opened.source.read((db) => countExactly(db, selection)) };
      }),

    'GET /sources/:source/tables/:table/row': ({ params, query, ...context }) =>
      withTable(params, async (opened) => {
        await recordRowRead(context, opened, query.key);
        return opened.source.read((db) => readRow(db, opened.table, query.key));
      }),

    async 'GET /sources/:source/tables/:table/row/value'({ params, query, request, reply, ...context }) {
      const isCheck = isOnlyCheck(request);
      const value = await withTable(params, async (opened) => {
        const whole = await opened.source.read((db) => readWholeValue(db, opened.table, query, isCheck));
        if (!isCheck) await recordValueDownload(context, opened, query);
        return whole;
      });
      if (isCheck) return passCheck(reply);
      const name = `${params.table}-${query.column}`.replace(/[\\/]/g, '_');
      await reply.type(uploadMediaType).header('content-disposition', contentDisposition(name)).send(value);
    },

    'GET /sources/:source/tables/:table/row/consequences': ({ params, query }) =>
      withTable(params, async (opened) => {
        requireWritable(opened, 'delete');
        const { source, table } = opened;
        // A cascade that was added a moment ago must be named too.
        const catalogue = await source.reloadCatalogue();
        return source.read((db) => findConsequences(db, catalogue, table, query.key));
      }),

    'POST /sources/:source/tables/:table/row': (call) =>
      writing(
        'create',
        call,
        (context) =>
          runIdempotently(context, call.request, () => createRow(context, call.body.values)) as Promise<DataRow>,
      ),

    async 'PATCH /sources/:source/tables/:table/row'(call) {
      const { key, values } = call.body;
      const row = await writing('edit', call, (context) => updateRow(context, call.body, values)).catch(
        recordConflict(call, key),
      );
      if (Object.keys(values).length === 0) await withTable(call.params, (opened) => recordRowRead(call, opened, key));
      return row;
    },

    async 'DELETE /sources/:source/tables/:table/row'(call) {
      await writing('delete', call, (context) => deleteRow(context, call.query)).catch(
        recordConflict(call, call.query.key),
      );
      return null;
    },

    'GET /sources/:source/tables/:table/favourites': ({ db, actor, params }) =>
      withTable(params, (opened) => listFavourites(db, favouriteListOf(actor, opened))),

    'POST /sources/:source/tables/:table/favourites': ({ db, actor, params, body }) =>
      withTable(params, (opened) => {
        // Only a query that compiles is kept.
        select(opened.catalogue, opened.table, body);
        return db.transaction((transaction) => addFavourite(transaction, favouriteListOf(actor, opened), body.query));
      }),

    async 'DELETE /sources/:source/tables/:table/favourites/:id'({ db, actor, params }) {
      await withTable(params, (opened) => removeFavourite(db, favouriteListOf(actor, opened), params.id));
      return null;
    },
  };
}
