import type { History, RunTimeLayoutConfig } from '@umijs/max';
import { type ReactElement, type ReactNode, Suspense } from 'react';
import Loading from '@/loading';
import { currentLanguage } from '@/locales/language';
import { loadMessages } from '@/locales/loadMessages';
import { basePath, currentPath, withBase } from '@/services/basePath';
import '@/services/pages/beforeRouter';
import { quietHistory } from '@/services/pages/quietHistory';
import { loadSession, type SessionState, wasSignedIn } from '@/services/session';
import { ColorModeProvider } from '@/shell/ColorMode';
import { CrashBoundary } from '@/shell/CrashBoundary';
import { DrawerName } from '@/shell/DrawerName';
import { FoldButton, MenuButton, MenuGroupTitle, MenuLink } from '@/shell/MenuControls';
import { OwnLocation } from '@/shell/OwnLocation';
import { Prefetcher } from '@/shell/Prefetcher';
import { enablePrefetch, prefetch, prepareFirstPage, shell, type UmiRoutes } from '@/shell/prefetch';
import { SignInGate } from '@/shell/SignInGate';

export function modifyContextOpts(options: object): object {
  return { ...options, basename: basePath };
}

export function modifyClientRenderOpts(options: { history: History }): object {
  return { ...options, history: quietHistory(options.history) };
}

export function patchRoutes(routes: UmiRoutes): void {
  enablePrefetch(routes);
  // Anybody else is likely on their way to the sign-in page, which this would slow.
  if (wasSignedIn()) void prefetch(currentPath());
}

export async function getInitialState(): Promise<SessionState> {
  const session = loadSession();
  // With all their code at hand, the layout and the page render in one go instead of suspending in turn.
  const code = session.then(({ me }) => me && prepareFirstPage(currentPath(), me));
  // A session that fails to load needs the messages too.
  await Promise.all([loadMessages(currentLanguage()), code.catch(() => undefined)]);
  return session;
}

export const layout: RunTimeLayoutConfig = ({ initialState }) => {
  const frame = (
    <Suspense>
      <shell.PageFrame />
    </Suspense>
  );
  return {
    title: initialState?.me?.company.name ?? 'Backdesk',
    logo: <img src={withBase('/logo.svg')} alt="" width={28} height={28} />,
    pure: !initialState?.me,
    layout: 'mix',
    navTheme: undefined,
    siderWidth: 208,
    contentStyle: { padding: 0 },
    menu: { defaultOpenAll: true, autoClose: false },
    // The plugin's own link leaves a phone's drawer open over the page that was chosen.
    menuItemRender: ({ path = '/', isMobile, onClick }, item) => (
      <MenuLink path={path} onFollow={isMobile ? onClick : undefined}>
        {item}
      </MenuLink>
    ),
    subMenuItemRender: (_, title) => <MenuGroupTitle>{title}</MenuGroupTitle>,
    collapsedButtonRender: (isFolded = false, arrow) => <FoldButton isFolded={isFolded}>{arrow}</FoldButton>,
    headerRender: ({ isMobile, onCollapse }, header) => (
      <>
        {isMobile && <MenuButton onClick={() => onCollapse?.(false)} />}
        {header}
      </>
    ),
    // The shown page names the browser's tab.
    pageTitleRender: false,
    menuExtraRender: ({ isMobile }) => isMobile && <DrawerName />,
    menuTextRender: ({ path }, text) => (
      <>
        {text}
        <Suspense>
          <shell.MenuCount path={path} />
        </Suspense>
      </>
    ),
    // MenuLink marks the chosen entry.
    selectedKeys: [],
    rightContentRender: false,
    actionsRender: ({ isMobile }) => [
      <Suspense key="account">
        <shell.AccountMenu isMobile={isMobile} />
      </Suspense>,
    ],
    // The frame keeps several pages open, and checks access to each itself.
    childrenRender: () => frame,
    unAccessible: frame,
  };
};

/**
 * The layout is slow to render, so it sees one location throughout: that of its group, which it then opens as soon as
 * the person may see it. The hash keeps a link from taking its target for the present address.
 */
export function patchClientRoutes({ routes }: { routes: { isLayout?: boolean; element: ReactNode }[] }): void {
  for (const route of routes.filter(({ isLayout }) => isLayout))
    route.element = (
      <SignInGate>
        <Suspense fallback={<Loading />}>
          <shell.App>
            <OwnLocation pathname="/admin" hash="#layout">
              {route.element}
            </OwnLocation>
          </shell.App>
        </Suspense>
      </SignInGate>
    );
}

export const locale = { getLocale: currentLanguage };

// Whoever dispatches an effect gets its failure as a rejection. Without a handler, dva would also throw it.
export const dva = { config: { onError: (): void => undefined } };

export function rootContainer(app: ReactNode): ReactElement {
  return (
    <ColorModeProvider>
      <Prefetcher />
      {app}
    </ColorModeProvider>
  );
}

export function innerProvider(routes: ReactNode): ReactElement {
  return <CrashBoundary>{routes}</CrashBoundary>;
}
