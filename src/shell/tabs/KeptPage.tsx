import { useAccess, useAppData, useRouteProps, useRoutes } from '@umijs/max';
import { Activity, memo, type ReactElement, type ReactNode, useCallback, useEffect, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import type { AccessFlag } from '@/access';
import { PagePathContext } from '@/hooks/usePagePath';
import { findPage, updatePage } from '@/services/pages/openPages';
import { DeadEnd } from '@/widgets/DeadEnd';
import { CrashBoundary } from '../CrashBoundary';
import { OwnLocation } from '../OwnLocation';
import { usePlace } from './usePlace';

const GuardedPage = memo(function GuardedPage(): ReactNode {
  const access = useAccess();
  const route = useRouteProps() as { access: AccessFlag; children?: unknown[] };
  const layout = useAppData().clientRoutes.find((one) => one.id === 'ant-design-pro-layout');
  const page = useRoutes(layout?.routes ?? []);
  const isMenuGroup = Boolean(route.children?.length);
  if (isMenuGroup) return <DeadEnd status={404} />;
  return access[route.access] ? page : <DeadEnd status={403} />;
});

/** A tab is named after its page's heading, so that no page has to know of tabs. */
function useHeadingAsTitle(frame: HTMLElement, path: string): void {
  useEffect(() => {
    function readHeading(): void {
      const title = frame.querySelector('h1')?.textContent;
      if (title && title !== findPage(path)?.title) updatePage(path, { title });
    }
    const observer = new MutationObserver(readHeading);
    observer.observe(frame, { subtree: true, childList: true, characterData: true });
    readHeading();
    return () => observer.disconnect();
  }, [frame, path]);
}

const overlays = '[role="dialog"], .ant-tooltip, .ant-popover, [class*="-dropdown-placement-"]';

/**
 * Running a ProTable's effects again renders all its rows, which would double the cost of returning to a list. So a
 * list's effects stay on, unless something of it floats over the page. Its queries pause by themselves.
 */
function mayStayAwake(frame: HTMLElement): boolean {
  const hasOverlay = [...document.querySelectorAll(overlays)].some((overlay) => overlay.getClientRects().length > 0);
  return !hasOverlay && frame.querySelector('.ant-pro-table') !== null;
}

interface KeptPageProps {
  path: string;
  search: string;
  isShown: boolean;
}

/**
 * A page that keeps its state while hidden. `Activity` stops its effects, and with them its timers and dialogs. Its
 * elements leave the document too, where their ids would clash with those of the page that is shown.
 */
export const KeptPage = memo(function KeptPage({ path, search, isShown }: KeptPageProps): ReactElement {
  const [frame] = useState(() => document.createElement('div'));
  const attach = useCallback((slot: HTMLElement | null) => slot?.append(frame), [frame]);
  const isAwake = useMemo(() => !isShown && mayStayAwake(frame), [isShown, frame]);
  usePlace(frame, path, isShown);
  useHeadingAsTitle(frame, path);

  return (
    <>
      {isShown && <div ref={attach} />}
      {createPortal(
        <Activity mode={isShown || isAwake ? 'visible' : 'hidden'}>
          <PagePathContext value={path}>
            <OwnLocation pathname={path} search={search}>
              <CrashBoundary>
                <GuardedPage />
              </CrashBoundary>
            </OwnLocation>
          </PagePathContext>
        </Activity>,
        frame,
      )}
    </>
  );
});
