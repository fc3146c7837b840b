import { and, eq, inArray, lt, ne } from 'drizzle-orm';
import type { Context } from '../../platform/access/actor';
import type { Db } from '../../platform/database/open';
import { secondsFromNow } from '../../platform/database/sql';
import { day } from '../../platform/rate-limit';
import { unknownUpload, wrongKindOfFile } from './refusals';
import { files } from './tables';

interface Attachment {
  ids: string[];
  mediaTypes: readonly string[];
  /** The form field at which an error is shown. */
  field: string;
}

/** An upload can be attached to only one record, and only by its uploader. */
export async function attachFiles({ db, actor }: Context, { ids, mediaTypes, field }: Attachment): Promise<void> {
  const attached = await db
    .update(files)
    .set({ state: 'attached' })
    .where(and(inArray(files.id, ids), eq(files.uploaderId, actor.id), eq(files.state, 'received')))
    .returning();
  if (attached.length < ids.length) throw unknownUpload(field);
  const misfit = attached.find(({ mediaType }) => !mediaTypes.includes(mediaType));
  if (misfit) throw wrongKindOfFile(field, misfit.name);
}

export async function deleteFiles(db: Db, ids: string[]): Promise<void> {
  await db.delete(files).where(inArray(files.id, ids));
}

export async function forgetUnattachedFiles(db: Db): Promise<void> {
  await db.delete(files).where(and(ne(files.state, 'attached'), lt(files.createdAt, secondsFromNow(-day))));
}
