import type { BuiltInRole } from '../../../contract/permissions';
import type { Api } from '../../support/e2e/api';

/** The demo employee's projects "Atlas" and "Boreas", and ways to work on their weeks from elsewhere. */
export async function addProjects(apiAs: (role: BuiltInRole) => Promise<Api>) {
  const [admin, employee, head] = await Promise.all([
    apiAs('administrator'),
    apiAs('employee'),
    apiAs('departmentHead'),
  ]);
  const me = await employee('GET /me');
  const add = async (name: string): Promise<number> =>
    (await admin('POST /projects', { name, code: `custom_${name.toLowerCase()}`, ownerId: me.id })).id;
  const [atlas, boreas] = [await add('Atlas'), await add('Boreas')];
  const read = (day: string) => employee(`GET /hours/${me.id}/weeks/${day}`);

  async function record(projectId: number, day: string, minutes: number) {
    const saved = (await read(day)).entries.find((entry) => entry.projectId === projectId && entry.day === day);
    const entries = [{ projectId, day, minutes, version: saved?.version ?? null }];
    await employee(`PATCH /hours/${me.id}/weeks/${day}`, { entries });
  }

  async function take(day: string, action: 'submit' | 'withdraw' | 'return') {
    const { version } = await read(day);
    const taker = action === 'return' ? head : employee;
    await taker(`POST /hours/${me.id}/weeks/${day}/${action}`, { version, comment: 'Again' });
  }

  /** The demo's hours follow the calendar, so any recent week may have some. */
  async function empty(day: string) {
    const { can, entries } = await read(day);
    if (!can.includes('edit')) await take(day, 'return');
    for (const entry of entries) await record(entry.projectId, entry.day, 0);
  }

  return { me, atlas, boreas, read, record, take, empty };
}
