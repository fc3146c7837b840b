import type { Db } from '../../platform/database/open';
import type { Authenticate } from '../../platform/http/router';
import { findWithAllBelow } from '../department-tree';
import { findPerson, holdingOf } from '../people';
import { resumeSession } from './sessions';
import { readSessionId } from './token';

/** Nothing is cached, so a change to a role, a department or a session holds from the next request on. */
export function createAuthenticator(db: Db, tokenKey: Buffer): Authenticate {
  return async (request) => {
    const sessionId = await readSessionId(tokenKey, request);
    const personId = sessionId && (await resumeSession(db, sessionId));
    if (!sessionId || !personId) return null;

    const person = await findPerson(db, personId);
    const { grants, ownDepartmentIds } = holdingOf(person);
    const hasDepartmentScope = Object.values(grants).includes('departments');
    const departmentIds = new Set(hasDepartmentScope ? await findWithAllBelow(db, ownDepartmentIds) : []);
    return { id: person.id, name: person.name, sessionId, grants, departmentIds };
  };
}
