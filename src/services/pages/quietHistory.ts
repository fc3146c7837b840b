import type { History } from '@umijs/max';
import { withBase } from '../basePath';
import { loginPath } from '../session';
import { getOpenPages } from './openPages';

/**
 * The history for the app's outer router, which isn't told of navigations between open pages. Each page has its own
 * location, and a change of the outer one would render them all again.
 */
export function quietHistory(history: History): History {
  const listen: History['listen'] = (listener) =>
    history.listen((update) => {
      const isBetweenPages = getOpenPages().shownPath !== '' && update.location.pathname !== withBase(loginPath);
      if (!isBetweenPages) listener(update);
    });
  return Object.create(history, { listen: { value: listen } });
}
