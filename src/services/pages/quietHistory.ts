import type { History } from '@umijs/max';
import { withBase } from '../basePath';
import { loginPath } from '../session';
import { getOpenPages } from './openPages';

/**
 * The history for the app's outer router, which hears of no navigation between open pages. Each of those has a location
 * of its own, but React would still render again whatever reads it whenever the outer one changed.
 */
export function quietHistory(history: History): History {
  const listen: History['listen'] = (listener) =>
    history.listen((update) => {
      const isBetweenPages = getOpenPages().shownPath !== '' && update.location.pathname !== withBase(loginPath);
      if (!isBetweenPages) listener(update);
    });
  return Object.create(history, { listen: { value: listen } });
}
