import type { Me } from '@contract/auth';
import { matchRoutes, routeLoaders } from '@umijs/max';
import type { ComponentType } from 'react';
import { type Module, type Preloadable, preloadable } from './preloadable';

/** What only a signed-in person needs loads later, to keep the sign-in page small. */
export const shell = {
  App: preloadable(async () => ({ default: (await import('@/shell')).App })),
  PageFrame: preloadable(async () => ({ default: (await import('@/shell')).PageFrame })),
  AccountMenu: preloadable(async () => ({ default: (await import('@/shell')).AccountMenu })),
  MenuCount: preloadable(async () => ({ default: (await import('@/shell')).MenuCount })),
};

export interface UmiRoutes {
  routes: Record<string, { id: string; parentId?: string; path?: string; redirect?: string }>;
  routeComponents: Record<string, ComponentType>;
}

interface Branch {
  path?: string;
  redirect?: string;
  component?: Preloadable;
  children: Branch[];
}

let tree: Branch[] = [];

/** Replaces Umi's lazy route components with ones that `prefetch` can load. */
export function enablePrefetch({ routes, routeComponents }: UmiRoutes): void {
  function branchesOf(parent?: string): Branch[] {
    return Object.values(routes)
      .filter(({ parentId }) => parentId === parent)
      .map(({ id, path, redirect }) => {
        const load = routeLoaders[id];
        const component = load && preloadable(load);
        if (component) routeComponents[id] = component;
        return { path, redirect, component, children: branchesOf(id) };
      });
  }
  tree = branchesOf();
}

/**
 * Fetches all the code that a route's address needs, at once: the layout's, the shell's and the page's.
 * A failure is left for the visit to meet, if there is one.
 */
export function prefetch(address: string): Promise<PromiseSettledResult<Pick<Module, 'loadData'> | undefined>[]> {
  const branches = (matchRoutes(tree, address) ?? []).map(({ route }) => route as Branch);
  const redirect = branches.at(-1)?.redirect;
  if (redirect) return prefetch(redirect);
  const isInLayout = branches.length > 1;
  const components = [...branches.map(({ component }) => component), ...(isInLayout ? Object.values(shell) : [])];
  return Promise.allSettled(components.map((component) => component?.preload()));
}

/** A slower reply must not keep the page from showing that it is loading. */
const dataPatienceMs = 300;

/** The code of the app's first page and, where that page says what it needs, its data: it then renders only once. */
export async function prepareFirstPage(address: string, me: Me): Promise<void> {
  const modules = await prefetch(address);
  const data = modules.map((module) => module.status === 'fulfilled' && module.value?.loadData?.(me));
  await Promise.race([Promise.all(data), new Promise((resolve) => setTimeout(resolve, dataPatienceMs))]);
}
