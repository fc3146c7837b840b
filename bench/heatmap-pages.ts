import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { build } from 'esbuild';
import type { Heatmap } from '../contract/hours';
import { weeksOfYear } from '../contract/weeks';

const year = 2020;

/** One of the two pages that are compared. */
export interface Subject {
  open(page: Page): Promise<unknown>;
  /** Selects the cells of people's rows. */
  cells: string;
}

export const heatmap: Subject = {
  open: (page) => page.goto(`/hours/heatmap?year=${year}`),
  cells: '[role=gridcell][data-band]',
};

export async function buildBaseline(): Promise<Subject> {
  const { outputFiles } = await build({
    entryPoints: [join(__dirname, 'heatmap-baseline.tsx')],
    bundle: true,
    minify: true,
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return {
    async open(page) {
      await page.route('/baseline', (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }));
      await page.goto('/baseline');
      await page.addScriptTag({ content: outputFiles[0]?.text });
    },
    cells: '.ant-table-row .ant-table-cell',
  };
}

/** The API's reply for a year of 53 weeks: from 30 to 85 hours by quarters, and one week in twenty blank. */
export function replyFor(headCount: number): string {
  let seed = 1;
  function random(): number {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed / 2_147_483_647;
  }
  const weeks = weeksOfYear(year);
  const people = Array.from({ length: headCount }, (_, index) => ({
    id: index + 1,
    name: `Person ${index + 1}`,
    staffNumber: String(index + 1),
    department: `Team ${index % 200}`,
    spellings: `person ${index + 1}`,
    minutes: weeks.map(() => (random() < 0.05 ? 0 : 1800 + 15 * Math.round(220 * random() ** 2))),
  }));
  return JSON.stringify({ code: 10_000, message: '', data: { year, weeks, people } satisfies Heatmap });
}
