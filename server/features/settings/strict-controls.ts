import { type Message, msg } from '../../../locales/message';
import type { Db } from '../../platform/database/open';
import { Refusal, refusalAt } from '../../platform/refusal';
import { readSettings } from './queries';

/** For an act in which one person would do two jobs. `rule` says who has to do it instead. */
export function strictRefusal(field: string | null, rule: Message): Refusal {
  const text = msg('settings.strictControlsOn', { rule });
  return field ? refusalAt(field, 'forbidden', text) : new Refusal('forbidden', text);
}

export async function refuseIfStrict(db: Db, field: string, rule: Message): Promise<void> {
  if ((await readSettings(db)).strictControls) throw strictRefusal(field, rule);
}
