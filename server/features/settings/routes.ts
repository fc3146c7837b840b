import type { settingsRoutes } from '../../../contract/settings';
import type { Handlers } from '../../platform/http/handlers';
import { updateSettings } from './changes';
import { readSettings } from './queries';

export const settingsHandlers: Handlers<typeof settingsRoutes> = {
  'GET /settings': ({ db }) => readSettings(db),
  'PATCH /settings': ({ db, actor, body }) => updateSettings({ db, actor }, body),
};
