import { eq } from 'drizzle-orm';
import type { Snapshot } from '../../../contract/audit';
import { imageTypes } from '../../../contract/choices';
import type { Context } from '../../platform/access/actor';
import { recordChange } from '../../platform/changes';
import type { Db } from '../../platform/database/open';
import { announce } from '../../platform/events/notices';
import { attachFiles, deleteFiles, files } from '../files';
import { ownerOf } from './policy';
import type { PersonRecord } from './queries';
import { people } from './tables';

async function snapshotOf(db: Db, avatar: string | null): Promise<Snapshot> {
  const [file] = avatar ? await db.select({ sha256: files.sha256 }).from(files).where(eq(files.id, avatar)) : [];
  return { avatar, avatarHash: file?.sha256 ?? null };
}

/** The picture is no field of the person's form, so changing it leaves their version, and any open form, alone. */
export async function setAvatar(
  context: Context,
  person: PersonRecord,
  avatarId: string | null,
): Promise<PersonRecord> {
  const { db } = context;
  if (avatarId === person.avatarId) return person;
  if (avatarId) await attachFiles(context, { ids: [avatarId], mediaTypes: imageTypes, field: 'fileId' });
  const before = await snapshotOf(db, person.avatarId);
  await db.update(people).set({ avatarId }).where(eq(people.id, person.id));
  if (person.avatarId) await deleteFiles(db, [person.avatarId]);

  await recordChange(context, {
    action: 'update',
    recordType: 'people',
    record: person,
    before,
    after: await snapshotOf(db, avatarId),
    audience: { permissions: ['people.read'], owners: [ownerOf(person)] },
  });
  await announce(db, 'me', { personIds: [person.id] });
  return { ...person, avatarId };
}
