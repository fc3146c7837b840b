import { history } from '@umijs/max';
import { basePath } from '../basePath';
import { hasUnsavedChanges } from './unsaved';

/** A page that stays in memory while another is shown. There is one for each path. */
export interface OpenPage {
  path: string;
  search: string;
  scrollY: number;
  shownAt: number;
  /** Its heading, once it has one. */
  title?: string;
  /** False for a tab that came back after a reload, until it is first shown. */
  isMounted?: boolean;
}

export interface OpenPages {
  pages: readonly OpenPage[];
  shownPath: string;
  /** Without tabs, recent pages are still kept for Back, but never with unsaved changes that nobody would see. */
  hasTabs: boolean;
}

type Update = Parameters<Parameters<typeof history.listen>[0]>[0];

export const maxOpenPages = 10;

let state: OpenPages = { pages: [], shownPath: '', hasTabs: false };
let isClosingShown = false;
const listeners = new Set<() => void>();

export function getOpenPages(): OpenPages {
  return state;
}

export function onOpenPagesChange(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function setOpenPages(changes: Partial<OpenPages>): void {
  state = { ...state, ...changes };
  for (const listener of listeners) listener();
}

export function findPage(path: string): OpenPage | undefined {
  return state.pages.find((page) => page.path === path);
}

/** The layout belongs to no page, and so is never hidden. */
export function isHidden(path: string): boolean {
  return path !== '' && path !== state.shownPath;
}

export function onPageShown(path: string, listener: () => void): () => void {
  let wasHidden = isHidden(path);
  return onOpenPagesChange(() => {
    const isShownAgain = wasHidden && !isHidden(path);
    wasHidden = isHidden(path);
    if (isShownAgain) listener();
  });
}

export function updatePage(path: string, changes: Partial<OpenPage>): void {
  setOpenPages({ pages: state.pages.map((page) => (page.path === path ? { ...page, ...changes } : page)) });
}

/** Closes hidden pages, without asking. */
export function removePages(paths: readonly string[]): void {
  setOpenPages({ pages: state.pages.filter(({ path }) => path === state.shownPath || !paths.includes(path)) });
}

/** Says whether the next navigation closes the page that it leaves, instead of hiding it. */
export function closeOnLeaving(isClosing = true): void {
  isClosingShown = isClosing;
}

/** A page whose address is replaced has had its day: it redirected, or its record is gone. */
export function closesShownPage({ action }: Pick<Update, 'action'>): boolean {
  return isClosingShown || action === 'REPLACE';
}

/** Goes to a page as its tab has it, or else to its plain path. */
export function showPage(path: string): void {
  if (path !== state.shownPath) history.push(path + ((state.hasTabs && findPage(path)?.search) || ''));
}

/** Drops the page that was shown longest ago. One with unsaved changes is never dropped, even past the limit. */
function withinLimit(pages: OpenPage[], shownPath: string): OpenPage[] {
  const dropped = pages
    .filter(({ path }) => path !== shownPath && !hasUnsavedChanges([path]))
    .sort((a, b) => a.shownAt - b.shownAt)
    .slice(0, Math.max(0, pages.length - maxOpenPages));
  return pages.filter((page) => !dropped.includes(page));
}

/** Shows the page of the router's new address. */
export function followNavigation({ action, location: { pathname, search } }: Update): void {
  const path = pathname.slice(basePath.length) || '/';
  const isClosing = closesShownPage({ action });
  closeOnLeaving(false);
  if (path === state.shownPath) {
    updatePage(path, { search });
    return;
  }

  const known = findPage(path);
  const isReturn = known?.search === search && (state.hasTabs || action !== 'PUSH');
  const shown = { ...known, path, search, scrollY: isReturn ? known.scrollY : 0, shownAt: Date.now(), isMounted: true };
  const pages = state.pages.flatMap((page) => {
    if (page === known) return shown;
    if (page.path !== state.shownPath) return page;
    if (isClosing) return known ? [] : shown;
    return { ...page, scrollY: window.scrollY };
  });
  if (!pages.includes(shown)) pages.push(shown);
  setOpenPages({ pages: withinLimit(pages, path), shownPath: path });
}
