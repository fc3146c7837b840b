const fallback = '/home';

/** The page to open after signing in: the one asked for, if it is one of ours. */
export function safeRedirect(redirect: string | null): string {
  if (!redirect?.startsWith('/')) return fallback;
  try {
    // The browser's own parser knows every spelling of another host, such as a backslash or a tab.
    const { origin, pathname, search, hash } = new URL(redirect, location.origin);
    return origin === location.origin && !pathname.startsWith('//') ? pathname + search + hash : fallback;
  } catch {
    return fallback;
  }
}
