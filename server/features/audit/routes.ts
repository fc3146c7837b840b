import type { auditRoutes } from '../../../contract/audit';
import type { Handlers } from '../../platform/http/handlers';
import { readSettings } from '../settings';
import { presentEntry } from './policy';
import { listEntries } from './queries';

export const auditHandlers: Handlers<typeof auditRoutes> = {
  async 'GET /audit'({ db, actor, query }) {
    const { timeZone } = await readSettings(db);
    const { items, total } = await listEntries(db, query, timeZone);
    return { items: items.map((entry) => presentEntry(actor, entry)), total };
  },
};
