import { history } from '@umijs/max';
import { basePath } from '../basePath';
import { hasUnsavedChanges } from './unsaved';

/** A page that stays in memory while another is shown. There is one for each path. */
export interface OpenPage {
  path: string;
  search: string;
  scrollY: number;
  /** The path of the page whose link led here. */
  openedFrom?: string;
  /** Its place in the inbox, if it was opened from there. */
  inbox?: object;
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

/** Replacing a page's address closes it: it redirected, or its record is gone. */
export function closesShownPage({ action }: Pick<Update, 'action'>): boolean {
  return isClosingShown || action === 'REPLACE';
}

/** Goes to a page as its tab has it, or else to its plain path. */
export function showPage(path: string): void {
  if (path === state.shownPath) return;
  const tab = state.hasTabs ? findPage(path) : undefined;
  history.push(path + (tab?.search ?? ''), tab && { isTabSwitch: true, inbox: tab.inbox });
}

/** The hours page is also where a colleague's week opens, which is no part of its menu entry. */
export function showsColleague({ path, search }: OpenPage): boolean {
  return path === '/hours' && new URLSearchParams(search).has('personId');
}

/** For the menu and the breadcrumb. */
export function showSection(path: string): void {
  const page = findPage(path);
  if (page && showsColleague(page)) history.push(path);
  else showPage(path);
}

/** Goes to the page that opened the shown one, as it was left, or else to `fallback`. */
export function goBack(fallback: string): void {
  const opener = findPage(findPage(state.shownPath)?.openedFrom ?? '');
  // The router numbers its entries. A redirect, such as the one after signing in, adds none.
  if (!state.hasTabs && window.history.state?.idx > 0) history.back();
  else if (opener && opener.path !== state.shownPath) showPage(opener.path);
  else showSection(fallback);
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
export function followNavigation({ action, location }: Update): void {
  const { pathname, search } = location;
  const { isTabSwitch, inbox } = (location.state ?? {}) as { isTabSwitch?: boolean; inbox?: object };
  const path = pathname.slice(basePath.length) || '/';
  const isClosing = closesShownPage({ action });
  closeOnLeaving(false);
  if (path === state.shownPath) {
    updatePage(path, { search, inbox });
    return;
  }

  const known = findPage(path);
  const isReturn = known?.search === search && (state.hasTabs || action !== 'PUSH');
  const opener = isClosing ? findPage(state.shownPath)?.openedFrom : state.shownPath;
  const openedFrom = known && (action !== 'PUSH' || isTabSwitch) ? known.openedFrom : opener;
  const scrollY = isReturn ? known.scrollY : 0;
  const shown = { ...known, path, search, scrollY, openedFrom, inbox, shownAt: Date.now(), isMounted: true };
  const pages = state.pages.flatMap((page) => {
    if (page === known) return shown;
    if (page.path !== state.shownPath) return page;
    if (isClosing) return known ? [] : shown;
    return { ...page, scrollY: window.scrollY };
  });
  if (!pages.includes(shown)) pages.push(shown);
  setOpenPages({ pages: withinLimit(pages, path), shownPath: path });
}
