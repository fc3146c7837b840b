import { RouteContext } from '@ant-design/pro-components';
import { type ReactElement, useContext, useEffect, useMemo } from 'react';
import { useMe } from '@/hooks/useMe';
import { KeptPage } from './KeptPage';
import { PageTabs } from './PageTabs';
import { useOpenPages, useTabsChoice } from './useOpenPages';
import { useTitleOf } from './useTitleOf';

/** The page of the address, the hidden ones, and their tabs. */
export function Pages(): ReactElement {
  const { company } = useMe();
  const { isMobile, siderWidth, hasSiderMenu, hasHeader, fixedHeader } = useContext(RouteContext);
  const [wantsTabs] = useTabsChoice();
  const { pages, shownPath, hasTabs } = useOpenPages(wantsTabs && !isMobile);

  const shown = pages.find(({ path }) => path === shownPath);
  const titleOf = useTitleOf();
  const title = shown ? `${titleOf(shown)} - ${company.name}` : company.name;
  useEffect(() => {
    document.title = title;
  });

  // The layout's own value is new at each of its renders, and would have every PageContainer render again.
  const layout = useMemo(
    () => ({ isMobile, siderWidth, hasSiderMenu, hasHeader, fixedHeader, isChildrenLayout: true }),
    [isMobile, siderWidth, hasSiderMenu, hasHeader, fixedHeader],
  );

  return (
    <RouteContext value={layout}>
      {hasTabs && <PageTabs pages={pages} shownPath={shownPath} />}
      {pages.map(
        ({ path, search, isMounted }) =>
          isMounted && <KeptPage key={path} path={path} search={search} isShown={path === shownPath} />,
      )}
    </RouteContext>
  );
}
