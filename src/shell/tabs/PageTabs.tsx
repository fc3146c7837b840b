import { CloseOutlined } from '@ant-design/icons';
import { type KeyboardEvent, type MouseEvent, type ReactElement, useEffect, useRef } from 'react';
import { useTranslate } from '@/locales/useTranslate';
import { type OpenPage, showPage } from '@/services/pages/openPages';
import { hasUnsavedChanges } from '@/services/pages/unsaved';
import { TabsMenu } from './TabsMenu';
import styles from './tabs.module.css';
import { homePath, useClosePages } from './useClosePages';
import { useTitleOf } from './useTitleOf';

const middleButton = 1;

const closeIcon = <CloseOutlined aria-hidden />;

/** The tab that a key moves the focus to. */
function neighbour({ key, currentTarget: tab }: KeyboardEvent): Element | null | undefined {
  const { firstElementChild: first, lastElementChild: last } = tab.parentElement ?? {};
  const targets = { ArrowLeft: tab.previousElementSibling ?? last, ArrowRight: tab.nextElementSibling ?? first };
  return { ...targets, Home: first, End: last }[key];
}

/** A tab for each open page. antd's Tabs would measure and render them all several times at each navigation. */
export function PageTabs({ pages, shownPath }: { pages: readonly OpenPage[]; shownPath: string }): ReactElement {
  const t = useTranslate();
  const titleOf = useTitleOf();
  const close = useClosePages();
  const list = useRef<HTMLDivElement>(null);
  const closedByKey = useRef(false);
  // Closing the last tab leads to the home page.
  const mayClose = pages.length > 1 || shownPath !== homePath;

  useEffect(() => {
    if (!closedByKey.current) return;
    closedByKey.current = false;
    list.current?.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
  });

  function onKeyDown(event: KeyboardEvent, path: string): void {
    const next = neighbour(event);
    if (next instanceof HTMLElement) next.focus();
    else if (event.key === 'Delete' || event.key === 'Backspace') {
      closedByKey.current = !hasUnsavedChanges([path]);
      void close([path]);
    } else return;
    event.preventDefault();
  }

  function onClick({ target }: MouseEvent, path: string): void {
    if ((target as Element).closest(`.${styles.close}`)) void close([path]);
    else showPage(path);
  }

  return (
    <div className={styles.bar}>
      <div ref={list} role="tablist" aria-label={t('tabs.label')} className={styles.list}>
        {pages.map((page) => {
          const { path } = page;
          const isShown = path === shownPath;
          return (
            <button
              key={path}
              type="button"
              role="tab"
              aria-selected={isShown}
              aria-keyshortcuts="Delete"
              tabIndex={isShown ? 0 : -1}
              className={styles.tab}
              onClick={(event) => onClick(event, path)}
              onAuxClick={({ button }) => button === middleButton && close([path])}
              onKeyDown={(event) => onKeyDown(event, path)}
            >
              <span className={styles.title} title={titleOf(page)}>
                {titleOf(page)}
              </span>
              {!isShown && hasUnsavedChanges([path]) && (
                <span role="img" aria-label={t('tabs.unsaved')} className={styles.unsaved} />
              )}
              {mayClose && <span className={styles.close}>{closeIcon}</span>}
            </button>
          );
        })}
      </div>
      <TabsMenu />
    </div>
  );
}
