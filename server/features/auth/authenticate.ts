import { mergeGrants } from '../../platform/access/grants';
import type { Db } from '../../platform/database/open';
import type { Authenticate } from '../../platform/http/router';
import { loadInstallation } from '../../platform/installation';
import { grantsOf } from '../roles';
import { prepareResumeSession } from './sessions';
import { readSessionId, tokenOf } from './token';

const rememberedTokens = 20_000;

/** No access is cached, so a change to a role, a department or a session holds from the next request on. */
export function createAuthenticator(db: Db): Authenticate {
  const resumeSession = prepareResumeSession(db);
  let tokenKey: Buffer | undefined;

  // A signature that was valid stays valid, and whether its session is live is asked each time.
  const verified = new Map<string, string>();

  async function readAfresh(token: string): Promise<string | undefined> {
    const sessionId = tokenKey && (await readSessionId(tokenKey, token));
    if (sessionId) return sessionId;
    // A restore under a running server brings the backup's key.
    ({ tokenKey } = await loadInstallation(db));
    return readSessionId(tokenKey, token);
  }

  async function verify(token: string): Promise<string | undefined> {
    const sessionId = verified.get(token) ?? (await readAfresh(token));
    if (verified.size >= rememberedTokens) verified.clear();
    if (sessionId) verified.set(token, sessionId);
    return sessionId;
  }

  return async (request) => {
    const token = tokenOf(request);
    const sessionId = token && (await verify(token));
    const person = sessionId && (await resumeSession(sessionId));
    if (!sessionId || !person) return null;

    const grants = mergeGrants(person.roles.map(grantsOf));
    const departmentIds = new Set(Object.values(grants).includes('departments') ? person.departmentIds : []);
    return { id: person.id, name: person.name, sessionId, grants, departmentIds };
  };
}
