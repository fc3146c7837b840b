import type { Audience } from '../../platform/events/notices';
import { ownerOf } from './policy';
import type { ProjectRecord } from './queries';

/** Whoever may see the project in any of these states. */
export function readersOf(...states: ProjectRecord[]): Audience {
  const members = [...new Set(states.flatMap(({ memberIds }) => memberIds))].map((personId) => ({ personId }));
  return { permissions: ['projects.read'], owners: [...states.map(ownerOf), ...members] };
}
