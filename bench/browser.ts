import { existsSync } from 'node:fs';
import { chromium, type Page } from '@playwright/test';
import { findChromium } from '../scripts/setup/programs.mjs';
import type { Session } from './company';

/** Runs `use` on a signed-in page of the production build, in Chromium. */
export async function withPage<Result>(
  { origin, token }: Session,
  use: (page: Page) => Promise<Result>,
): Promise<Result> {
  if (!existsSync('dist/index.html')) throw new Error('There is no build to measure: run `npm run build` first.');
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const context = await browser.newContext({
      baseURL: origin,
      locale: 'en-US',
      viewport: { width: 1440, height: 900 },
    });
    await context.addCookies([{ name: 'backdesk_session', value: token, url: origin, httpOnly: true }]);
    return await use(await context.newPage());
  } finally {
    await browser.close();
  }
}

/**
 * The milliseconds of processor time that the page's main thread spends on each run of `act`, up to the frame that shows
 * its result: script, style, layout and paint. Unlike the time on the clock, that isn't rounded up to whole frames.
 */
export async function mainThreadTimes(
  page: Page,
  runs: number,
  act: (run: number) => Promise<unknown>,
): Promise<number[]> {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function spent(): Promise<number> {
    await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
    const { metrics } = await devTools.send('Performance.getMetrics');
    const seconds = metrics.find(({ name }) => name === 'TaskDuration')?.value;
    if (seconds === undefined) throw new Error('This Chromium does not report TaskDuration');
    return seconds * 1000;
  }

  const times: number[] = [];
  let before = await spent();
  for (let run = 0; run < runs; run++) {
    await act(run);
    const after = await spent();
    times.push(after - before);
    before = after;
  }
  await devTools.detach();
  return times;
}
