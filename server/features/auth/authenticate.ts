import type { Db } from '../../platform/database/open';
import type { Authenticate } from '../../platform/http/router';
import { loadInstallation } from '../../platform/installation';
import { findWithAllBelow } from '../department-tree';
import { findPerson, holdingOf } from '../people';
import { resumeSession } from './sessions';
import { readSessionId, tokenOf } from './token';

/** No access is cached, so a change to a role, a department or a session holds from the next request on. */
export function createAuthenticator(db: Db): Authenticate {
  let tokenKey: Buffer | undefined;

  async function verify(token: string): Promise<string | undefined> {
    const sessionId = tokenKey && (await readSessionId(tokenKey, token));
    if (sessionId) return sessionId;
    // A restore under a running server brings the backup's key.
    ({ tokenKey } = await loadInstallation(db));
    return readSessionId(tokenKey, token);
  }

  return async (request) => {
    const token = tokenOf(request);
    const sessionId = token && (await verify(token));
    const personId = sessionId && (await resumeSession(db, sessionId));
    if (!sessionId || !personId) return null;

    const person = await findPerson(db, personId);
    const { grants, ownDepartmentIds } = holdingOf(person);
    const hasDepartmentScope = Object.values(grants).includes('departments');
    const departmentIds = new Set(hasDepartmentScope ? await findWithAllBelow(db, ownDepartmentIds) : []);
    return { id: person.id, name: person.name, sessionId, grants, departmentIds };
  };
}
