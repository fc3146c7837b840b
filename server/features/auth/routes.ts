import type { authRoutes } from '../../../contract/auth';
import { signInLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import type { SendLimits } from '../../platform/config';
import type { Handlers } from '../../platform/http/handlers';
import { loadInstallation } from '../../platform/installation';
import { type Refusal, refusalAt } from '../../platform/refusal';
import { rememberLanguage } from '../notifications';
import { findActiveByMobile, findPerson } from '../people';
import { readSettings } from '../settings';
import { redeemCode, requestCode } from './codes';
import { type CodeDelivery, listSmsFailures } from './delivery';
import { endSession, listSessions, startSession } from './sessions';
import { clearTokenCookie, setTokenCookie, signToken } from './token';

interface AuthOptions {
  delivery: CodeDelivery;
  sendLimits: SendLimits;
}

const maxUserAgentLength = 400;

function wrongCode(): Refusal {
  return refusalAt('code', 'wrongCode', msg('auth.wrongCode'));
}

export function createAuthHandlers({ delivery, sendLimits }: AuthOptions): Handlers<typeof authRoutes> {
  return {
    async 'POST /send/smscode'({ db, body: { mobile }, language, request }) {
      const { codeKey } = await loadInstallation(db);
      const origin = { mobile, address: request.ip };
      const code = await db.transaction((tx) => requestCode({ db: tx, codeKey }, origin, sendLimits));
      if (code) delivery.start({ mobile, code, language }, request.log);
      return { resendAfter: signInLimits.resendSeconds };
    },

    async 'POST /login'({ db, body: { mobile, code }, language, request, reply }) {
      const { codeKey, tokenKey } = await loadInstallation(db);
      const device = {
        userAgent: request.headers['user-agent']?.slice(0, maxUserAgentLength) ?? '',
        address: request.ip,
      };
      const sessionId = await db.transaction(async (tx) => {
        const person = (await redeemCode({ db: tx, codeKey }, mobile, code)) && (await findActiveByMobile(tx, mobile));
        if (person) await rememberLanguage(tx, person.id, language);
        return person && startSession(tx, person, device);
      });
      if (!sessionId) throw wrongCode();

      const token = await signToken(tokenKey, sessionId);
      setTokenCookie(reply, token);
      return { token };
    },

    async 'POST /logout'({ db, actor, reply }) {
      await endSession({ db, actor }, actor.sessionId);
      clearTokenCookie(reply);
      return null;
    },

    async 'GET /me'({ db, actor }) {
      const [person, company] = await Promise.all([findPerson(db, actor.id), readSettings(db)]);
      return {
        ...person,
        headsDepartment: person.headedDepartmentIds.length > 0,
        sessionId: actor.sessionId,
        grants: actor.grants,
        company,
      };
    },

    'GET /sessions': ({ db, actor, query }) => listSessions({ db, actor }, query),

    async 'DELETE /sessions/:id'({ db, actor, params }) {
      await endSession({ db, actor }, params.id);
      return null;
    },

    'GET /sms-failures': ({ db, query }) => listSmsFailures(db, query),
  };
}
