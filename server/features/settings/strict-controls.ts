import type { Localized } from '../../../contract/language';
import type { Db } from '../../platform/database/open';
import { Refusal, refusalAt } from '../../platform/refusal';
import { readSettings } from './queries';

/** For an act in which one person would do two jobs. `rule` says who has to do it instead. */
export function strictRefusal(field: string | null, rule: Localized): Refusal {
  const text = { 'en-US': `Strict controls are on. ${rule['en-US']}`, 'zh-CN': `已开启严格内控。${rule['zh-CN']}` };
  return field ? refusalAt(field, 'forbidden', text) : new Refusal('forbidden', text);
}

export async function refuseIfStrict(db: Db, field: string, rule: Localized): Promise<void> {
  if ((await readSettings(db)).strictControls) throw strictRefusal(field, rule);
}
