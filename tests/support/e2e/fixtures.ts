import { test as base, expect, type Page } from '@playwright/test';
import type { BuiltInRole } from '../../../contract/permissions';
import { defaultHeadCount, seedEmptyDatabase } from '../../../mock/demo/database';
import { rememberRows } from '../api/databases';
import { type Api, apiOf, startSession } from './api';
import { ContextPool } from './contexts';
import { Problems, reportViolations } from './problems';
import { type Shop, withShop } from './shop';
import { type Stack, withStack } from './stack';

interface WorkerFixtures {
  demo: { stack: Stack; restoreRows(): Promise<unknown> };
  contexts: ContextPool;
}

interface TestFixtures {
  /** The demo company, as freshly seeded for every test. Relative addresses lead here. */
  stack: Stack;
  /** A second installation, whose database has nobody in it. */
  emptyStack: Stack;
  /** The demo shop, freshly filled, as the writable source `shop` of `stack`. */
  shop: Shop;
  problems: Problems;
  /** Tests share a context only if these options agree. An option that a test sets with `test.use` must be among them. */
  browserKind: string;
  /** A page in a browser of its own, where nobody is signed in. */
  openBrowser(): Promise<Page>;
  /** Opens `path` in a browser of its own, signed in to the role's demo account. */
  openAs(role: BuiltInRole, path: string): Promise<Page>;
  apiAs(role: BuiltInRole): Promise<Api>;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  demo: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    ({}, use) =>
      withStack(
        async (stack) => use({ stack, restoreRows: await rememberRows(stack.database.pool) }),
        (database) => seedEmptyDatabase(database, defaultHeadCount),
      ),
    { scope: 'worker' },
  ],

  stack: async ({ demo }, use) => {
    await demo.restoreRows();
    await use(demo.stack);
  },

  // biome-ignore lint/correctness/noEmptyPattern: as above.
  emptyStack: ({}, use) => withStack(use),

  shop: ({ stack }, use) => withShop(stack.database, use),

  baseURL: ({ stack }, use) => use(stack.url),

  // biome-ignore lint/correctness/noEmptyPattern: as above.
  problems: async ({}, use) => {
    const problems = new Problems();
    await use(problems);
    expect(problems.unexpected(), 'problems in the browser').toEqual([]);
  },

  context: async ({ context, problems }, use) => {
    await reportViolations(context);
    problems.watch(context);
    await use(context);
  },

  contexts: [({ browser, demo }, use) => use(new ContextPool(browser, demo.stack.url)), { scope: 'worker' }],

  browserKind: (
    { baseURL, colorScheme, deviceScaleFactor, hasTouch, locale, permissions, timezoneId, viewport },
    use,
  ) =>
    use(JSON.stringify([baseURL, colorScheme, deviceScaleFactor, hasTouch, locale, permissions, timezoneId, viewport])),

  openBrowser: async ({ contexts, browserKind, problems }, use) => {
    const cleanUps: (() => unknown)[] = [];
    await use(async () => {
      const { context, giveBack } = await contexts.borrow(browserKind);
      cleanUps.push(problems.watch(context), giveBack);
      return context.newPage();
    });
    for (const step of cleanUps) await step();
  },

  openAs: ({ stack, openBrowser }, use) =>
    use(async (role, path) => {
      const [page, value] = await Promise.all([openBrowser(), startSession(stack, role)]);
      await page.context().addCookies([{ name: 'backdesk_session', value, url: stack.url, httpOnly: true }]);
      await page.goto(path);
      return page;
    }),

  apiAs: ({ stack }, use) => use(async (role) => apiOf(stack, await startSession(stack, role))),
});
