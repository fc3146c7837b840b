import { and, desc, eq, getTableColumns, ne, sql } from 'drizzle-orm';
import type { FastifyRequest } from 'fastify';
import type { ImportKind } from '../../../contract/choices';
import { importLimits } from '../../../contract/limits';
import type { Permission } from '../../../contract/permissions';
import { uploadMediaType } from '../../../contract/route';
import type { Actor, Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { forbidden, notFound } from '../../platform/refusal';
import { deleteFiles, files, readFile, receiveFile } from '../files';
import type { ImportFile } from './import-file';
import { interrupted } from './refusals';
import { type ImportRow, imports } from './tables';

export interface Upload extends ImportRow {
  fileName: string;
}

const permissionFor: Record<ImportKind, Permission> = { people: 'people.write', hours: 'hours.write' };

function requireMayImport(actor: Actor, kind: ImportKind): void {
  if (!actor.grants[permissionFor[kind]]) throw forbidden();
}

async function forgetOlderUploads({ db, actor }: Context): Promise<void> {
  const older = await db
    .select({ id: imports.id })
    .from(imports)
    .innerJoin(files, eq(files.id, imports.id))
    .where(and(eq(files.uploaderId, actor.id), ne(imports.status, 'running')))
    .orderBy(desc(files.createdAt))
    .offset(importLimits.uploadsKept);
  await deleteFiles(
    db,
    older.map(({ id }) => id),
  );
}

export async function receiveUpload(
  context: Context,
  { kind, name }: { kind: ImportKind; name: string },
  request: FastifyRequest,
): Promise<Upload> {
  requireMayImport(context.actor, kind);
  const rules = { maxBytes: importLimits.bytes, mediaTypeOf: () => uploadMediaType };
  const { id } = await receiveFile(context, { name }, request, rules);
  await context.db.insert(imports).values({ id, kind });
  await forgetOlderUploads(context);
  return findUpload(context, id);
}

async function selectUpload({ db, actor }: Context, id: string): Promise<Upload & { isAlive: boolean }> {
  const isAlive = sql<boolean>`exists (select from pg_locks where transactionid::text = ${imports.transactionId})`;
  const [upload] = await db
    .select({ ...getTableColumns(imports), fileName: files.name, isAlive })
    .from(imports)
    .innerJoin(files, eq(files.id, imports.id))
    .where(and(eq(imports.id, id), eq(files.uploaderId, actor.id)));
  if (!upload) throw notFound();
  requireMayImport(actor, upload.kind);
  return upload;
}

export async function findUpload(context: Context, id: string): Promise<Upload> {
  const upload = await selectUpload(context, id);
  if (upload.status !== 'running' || upload.isAlive) return upload;
  // The run may have ended between the reading of its row and that of the locks.
  const again = await selectUpload(context, id);
  return again.status === 'running' && !again.isAlive ? { ...again, status: 'failed', failure: interrupted } : again;
}

export async function updateUpload(db: Db, id: string, fields: Partial<ImportRow>): Promise<void> {
  await db.update(imports).set(fields).where(eq(imports.id, id));
}

export async function fileOf(db: Db, { id, kind, fileName }: Upload): Promise<ImportFile> {
  return { id, kind, name: fileName, content: await readFile(db, id) };
}
