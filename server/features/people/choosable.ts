import { msg } from '../../../locales/message';
import type { Context } from '../../platform/access/actor';
import { refusalAt } from '../../platform/refusal';
import { findReadablePeople, type PersonRecord } from './queries';

/** Another record may come to name only people who are active, and whom its writer may see. */
export async function requireChoosable(context: Context, ids: number[], field: string): Promise<PersonRecord[]> {
  const found = await findReadablePeople(context, ids);
  if (found.length < new Set(ids).size) {
    throw refusalAt(field, 'invalid', msg('people.notVisible'));
  }
  const gone = found.find(({ active }) => !active);
  if (gone) {
    throw refusalAt(field, 'invalid', msg('people.deactivatedChosen', { name: gone.name }));
  }
  return found;
}
