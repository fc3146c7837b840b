import { and, desc, eq, getTableColumns, ne } from 'drizzle-orm';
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

export async function findUpload({ db, actor }: Context, id: string): Promise<Upload> {
  const [upload] = await db
    .select({ ...getTableColumns(imports), fileName: files.name })
    .from(imports)
    .innerJoin(files, eq(files.id, imports.id))
    .where(and(eq(imports.id, id), eq(files.uploaderId, actor.id)));
  if (!upload) throw notFound();
  requireMayImport(actor, upload.kind);
  return upload;
}

export async function updateUpload(db: Db, id: string, fields: Partial<ImportRow>): Promise<void> {
  await db.update(imports).set(fields).where(eq(imports.id, id));
}

export async function fileOf(db: Db, { id, kind, fileName }: Upload): Promise<ImportFile> {
  return { id, kind, name: fileName, content: await readFile(db, id) };
}
