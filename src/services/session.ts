import type { Me } from '@contract/auth';
import { ApiError } from './ApiError';
import { api } from './api';
import { currentPath, ownKey } from './basePath';

export interface SessionState {
  /** Outlasts the session, so that the page, and what was typed on it, can wait for a new sign-in. */
  me: Me | null;
  hasEnded?: boolean;
}

export const loginPath = '/user/login';

/** Scripts can't read the cookie, so this says who it was last seen to belong to. Other tabs hear it change. */
const markerKey = ownKey('backdesk.session');

function nullWithoutSession(error: unknown): null {
  if (error instanceof ApiError && error.is('signInRequired')) return null;
  throw error;
}

export async function endSession(): Promise<void> {
  await api('POST /logout').catch(nullWithoutSession);
  localStorage.removeItem(markerKey);
}

export function onOtherTabSession(listener: (isSignedIn: boolean) => void): () => void {
  const handle = ({ key, newValue }: StorageEvent): void => {
    if (key === markerKey) listener(newValue !== null);
  };
  window.addEventListener('storage', handle);
  return () => window.removeEventListener('storage', handle);
}

/** Null without a session. Fails if the server can't say. */
export async function fetchMe(): Promise<Me | null> {
  const me = await api('GET /me').catch(nullWithoutSession);
  if (me) localStorage.setItem(markerKey, me.sessionId);
  return me;
}

/** A guess, for use before the server has answered. */
export function wasSignedIn(): boolean {
  return localStorage.getItem(markerKey) !== null;
}

export async function loadSession(): Promise<SessionState> {
  const isSurelySignedOut = currentPath() === loginPath && !wasSignedIn();
  return { me: isSurelySignedOut ? null : await fetchMe() };
}
