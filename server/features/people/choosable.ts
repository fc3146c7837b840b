import type { Context } from '../../platform/access/actor';
import { refusalAt } from '../../platform/refusal';
import { findReadablePeople, type PersonRecord } from './queries';

/** Another record may come to name only people who are active, and whom its writer may see. */
export async function requireChoosable(context: Context, ids: number[], field: string): Promise<PersonRecord[]> {
  const found = await findReadablePeople(context, ids);
  if (found.length < new Set(ids).size) {
    throw refusalAt(field, 'invalid', {
      'en-US': 'Choose among the people whom you may see.',
      'zh-CN': '请从您可以查看的人员中选择。',
    });
  }
  const gone = found.find(({ active }) => !active);
  if (gone) {
    throw refusalAt(field, 'invalid', {
      'en-US': `${gone.name} is deactivated. Choose somebody else.`,
      'zh-CN': `${gone.name} 已停用，请选择其他人。`,
    });
  }
  return found;
}
