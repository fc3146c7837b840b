import { api, type Input, type Reply } from '@/services/api';
import { ownKey, withBase } from '@/services/basePath';
import { endSession, fetchMe, loginPath } from '@/services/session';

/** The number that a code was last sent to, and when another may be. */
export interface SentCode {
  mobile: string;
  resendAt: number;
}

export interface LoginState {
  sent: SentCode | null;
}

interface Effects {
  call(task: () => Promise<unknown>): unknown;
  put(action: { type: 'setSent'; payload: SentCode | null }): unknown;
}

/** Kept for the tab, so that a reload doesn't reset the countdown. */
const storageKey = ownKey('backdesk.sentCode');

export default {
  namespace: 'login',

  state: { sent: JSON.parse(sessionStorage.getItem(storageKey) ?? 'null') } satisfies LoginState,

  effects: {
    *sendCode({ payload }: { payload: Input<'POST /send/smscode'>['body'] }, { call, put }: Effects): Generator {
      const reply: Reply<'POST /send/smscode'> = yield call(() => api('POST /send/smscode', { body: payload }));
      const sent = { mobile: payload.mobile, resendAt: Date.now() + reply.resendAfter * 1000 };
      sessionStorage.setItem(storageKey, JSON.stringify(sent));
      yield put({ type: 'setSent', payload: sent });
    },

    /** Resolves with the person, so that the caller has their access in hand before it opens a page. */
    *login({ payload }: { payload: Input<'POST /login'>['body'] }, { call, put }: Effects): Generator {
      yield call(() => api('POST /login', { body: payload }));
      sessionStorage.removeItem(storageKey);
      yield put({ type: 'setSent', payload: null });
      return yield call(fetchMe);
    },

    *logout(_: unknown, { call }: Effects): Generator {
      yield call(endSession);
      // A page load leaves nothing of this person's data in memory.
      location.replace(withBase(loginPath));
    },
  },

  reducers: {
    setSent: (_: LoginState, { payload }: { payload: SentCode | null }): LoginState => ({ sent: payload }),
  },
};
