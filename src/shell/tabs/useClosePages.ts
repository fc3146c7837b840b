import { history } from '@umijs/max';
import { useMayDiscard } from '@/hooks/useMayDiscard';
import { getOpenPages, removePages } from '@/services/pages/openPages';
import { forgetChanges, hasUnsavedChanges } from '@/services/pages/unsaved';

export const homePath = '/home';

/** The tab to show when the shown one closes: the most recent of the others, or else the home page. */
function nextAddress(closing: readonly string[]): string {
  const [next] = getOpenPages()
    .pages.filter(({ path }) => !closing.includes(path))
    .sort((a, b) => b.shownAt - a.shownAt);
  return next ? next.path + next.search : homePath;
}

/** Closes pages, after asking once if any has unsaved changes. Resolves with whether they were closed. */
export function useClosePages(): (paths: readonly string[]) => Promise<boolean> {
  const mayDiscard = useMayDiscard();
  return async (paths) => {
    if (hasUnsavedChanges(paths) && !(await mayDiscard())) return false;
    forgetChanges(paths);
    removePages(paths);
    if (paths.includes(getOpenPages().shownPath)) history.replace(nextAddress(paths));
    return true;
  };
}

export function hiddenPaths(): string[] {
  const { pages, shownPath } = getOpenPages();
  return pages.map(({ path }) => path).filter((path) => path !== shownPath);
}
