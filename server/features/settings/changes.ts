import type { Snapshot } from '../../../contract/audit';
import type { Settings, SettingsChanges } from '../../../contract/settings';
import { msg } from '../../../locales/message';
import type { Context } from '../../platform/access/actor';
import { recordChange } from '../../platform/changes';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';
import { findZoneName } from '../../platform/database/time-zones';
import { announce } from '../../platform/events/notices';
import { refusalAt, requireVersion } from '../../platform/refusal';
import { settings } from './tables';

function snapshotOf({ version: _version, ...fields }: Settings): Snapshot {
  return fields;
}

async function requireZoneName(db: Db, zone: string): Promise<string> {
  const name = await findZoneName(db, zone);
  if (name) return name;
  throw refusalAt('timeZone', 'invalid', msg('settings.unknownTimeZone'));
}

export async function updateSettings(context: Context, { version, ...changes }: SettingsChanges): Promise<Settings> {
  const { db } = context;
  const before = only(await db.select().from(settings).for('update'));
  requireVersion(before, version);
  const timeZone = changes.timeZone && (await requireZoneName(db, changes.timeZone));

  const after = only(
    await db
      .update(settings)
      .set({ ...changes, timeZone, version: version + 1 })
      .returning(),
  );
  await recordChange(context, {
    action: 'update',
    recordType: 'settings',
    record: { id: 'company', name: after.name },
    before: snapshotOf(before),
    after: snapshotOf(after),
    audience: 'everyone',
  });
  await announce(db, 'me', 'everyone');
  return after;
}
