import { pathOf } from '../../../bench/load/client';
import { pages, readsOf, shell } from '../../../bench/load/pages';
import { expect, test } from '../../support/e2e';

/** The order of a query's parameters means nothing. */
function normalised(address: string) {
  const { pathname, searchParams } = new URL(address, 'http://backdesk.test');
  searchParams.sort();
  return `${pathname}?${searchParams}`;
}

for (const role of ['employee', 'departmentHead'] as const) {
  test(`the load benchmark's ${role} asks for what the real pages ask for`, async ({ apiAs, openAs }) => {
    const me = await (await apiAs(role))('GET /me');
    const page = await openAs(role, 'about:blank');
    const asked = new Set<string>();
    page.on('request', (request) => {
      if (/\/api\/v1\/(?!me$|events$|people\/\d+\/avatar)/.test(request.url())) asked.add(normalised(request.url()));
    });

    for (const model of pages.filter(({ needs }) => !needs)) {
      await page.goto('about:blank');
      asked.clear();
      await page.goto(model.path);
      const modelled = [...shell, ...readsOf(model, me)].map(([route, input]) => normalised(pathOf(route, input)));
      await expect.poll(() => [...asked].sort(), model.path).toEqual([...new Set(modelled)].sort());
    }
  });
}
