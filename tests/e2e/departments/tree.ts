import type { Locator, Page } from '@playwright/test';
import { button, expect } from '../../support/e2e';
import type { Api } from '../../support/e2e/api';

export function row(page: Page, name: string) {
  return page.getByRole('row').filter({ has: page.getByRole('rowheader').getByText(name, { exact: true }) });
}

export async function chooseFromRowMenu(page: Page, name: string, item: string) {
  await button(page, `More for ${name}`).click();
  await page.getByRole('menuitem', { name: item, exact: true }).click();
}

export async function expectInLineWithHeader(line: Locator) {
  const edges = (cells: Element[]) => cells.map((cell) => Math.round(cell.getBoundingClientRect().right));
  const header = await line.page().getByRole('columnheader').evaluateAll(edges);
  expect(await line.locator('> *').evaluateAll(edges)).toEqual(header);
}

export async function findDepartment(api: Api, name: string) {
  return (await api('GET /departments/tree')).find((department) => department.name === name);
}

export async function changeDepartment(api: Api, name: string, fields: object) {
  const { id, version } = await findDepartment(api, name);
  await api(`PATCH /departments/${id}`, { ...fields, version });
}
