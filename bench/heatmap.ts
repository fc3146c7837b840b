import { expect, type Page, type Route } from '@playwright/test';
import { mainThreadTimes, withPage } from './browser';
import { type Session, withCompany } from './company';
import type { Figure } from './figures';
import { buildBaseline, heatmap, replyFor, type Subject } from './heatmap-pages';

const headCounts = { few: 1000, usual: 5000, many: 10_000 };
const loads = 3;
const warmUps = 3;
const samples = 9;
const scrollFrames = 60;
const longTaskMilliseconds = 50;

type Costs = Record<'highlight' | 'range change' | 'sort', number>;

interface Load {
  firstDraw: number;
  megabytes: number;
  elements: number;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] as number;
}

async function heapOf(page: Page): Promise<number> {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await devTools.send('Runtime.getHeapUsage');
  await devTools.detach();
  return (usedSize + backingStorageSize) / 2 ** 20;
}

/** Holds the data back until the rest of the page stands, so that only what follows from the data counts. */
async function load(page: Page, subject: Subject, body: string): Promise<Load> {
  // The app asks again once its event stream is open, and heeds only the last reply.
  const requests: Route[] = [];
  const address = /\/api\/v1\/hours\/heatmap/;
  await page.route(address, (route) => requests.push(route));
  await Promise.all([page.waitForRequest(address), subject.open(page)]);
  await page.waitForTimeout(1500);
  const heapBefore = await heapOf(page);

  const drawn = page.evaluate(`new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('The cells were not drawn')), 20000);
    new MutationObserver((_, observer) => {
      if (document.querySelectorAll('${subject.cells}').length > 400) resolve(observer.disconnect());
    }).observe(document.body, { childList: true, subtree: true });
  })`);
  const answer = async (): Promise<void> => requests.at(-1)?.fulfill({ contentType: 'application/json', body });
  const [firstDraw = 0] = await mainThreadTimes(page, 1, () => Promise.all([drawn, answer()]));
  return {
    firstDraw,
    megabytes: (await heapOf(page)) - heapBefore,
    elements: await page.evaluate(() => document.querySelectorAll('*').length),
  };
}

async function costsOf(page: Page, { cells }: Subject): Promise<Costs> {
  const look = (): Promise<string> =>
    page.$$eval(cells, (all) => all.map((cell) => cell.textContent + getComputedStyle(cell).backgroundColor).join());

  async function cost(act: (run: number) => Promise<unknown>): Promise<number> {
    for (let run = 0; run < warmUps; run++) {
      const before = await look();
      await mainThreadTimes(page, 1, () => act(run));
      await expect.poll(look, 'An action changed no cell').not.toBe(before);
    }
    return median(await mainThreadTimes(page, samples, (run) => act(warmUps + run)));
  }

  // Found beforehand, as Playwright searches on the thread that is being timed.
  async function centreOf(text: string): Promise<[number, number]> {
    const box = await page.getByText(text, { exact: true }).first().boundingBox();
    if (!box) throw new Error(`The page doesn't show "${text}"`);
    return [box.x + box.width / 2, box.y + box.height / 2];
  }
  const [low, high, total] = [await centreOf('37.5–50'), await centreOf('60–65'), await centreOf('Total')];

  const highlight = await cost((run) => page.mouse.move(...(run % 2 ? low : high)));
  const sort = await cost(() => page.mouse.click(...total));
  await page.getByRole('slider').first().focus();
  const range = await cost((run) => page.keyboard.press(run % 2 ? 'ArrowLeft' : 'ArrowRight'));
  return { highlight, 'range change': range, sort };
}

/** Ten rows a frame, and from side to side at the same time. */
async function longestScrollFrame(page: Page): Promise<number> {
  const grid = await page.getByRole('grid').evaluateHandle((element) => element);
  const times = await mainThreadTimes(page, scrollFrames, (run) =>
    grid.evaluate((element, frame) => element.scrollTo((20 - Math.abs((frame % 40) - 20)) * 45, frame * 280), run + 1),
  );
  return Math.max(...times);
}

/** The median of several loads, each in a new browser. `use` gets the page of the last. */
async function measure<Result>(
  session: Session,
  subject: Subject,
  headCount: number,
  use: (page: Page) => Promise<Result>,
): Promise<Load & Result> {
  const body = replyFor(headCount);
  const times: number[] = [];
  while (times.length < loads - 1) {
    times.push((await withPage(session, (page) => load(page, subject, body))).firstDraw);
  }
  return withPage(session, async (page) => {
    const last = await load(page, subject, body);
    return { ...last, firstDraw: median([...times, last.firstDraw]), ...(await use(page)) };
  });
}

export function benchmarkHeatmap(): Promise<Figure[]> {
  // The company serves only the page around the heatmap, whose data is generated.
  return withCompany(20, async (signIn) => {
    const session = await signIn('administrator');
    const table = await buildBaseline();
    const baseline = await measure(session, table, headCounts.usual, (page) => costsOf(page, table));
    const ofHeatmap = (headCount: number) =>
      measure(session, heatmap, headCount, async (page) => ({
        ...(await costsOf(page, heatmap)),
        scrolling: await longestScrollFrame(page),
      }));
    const usual = await ofHeatmap(headCounts.usual);
    const few = await ofHeatmap(headCounts.few);
    const many = await ofHeatmap(headCounts.many);

    const tenths = (value: number): number => Math.floor(value * 10) / 10;
    const growth = headCounts.many / headCounts.few;
    const share = (name: string, key: keyof Costs | 'firstDraw', divisor: number): Figure => ({
      name: `heatmap ${name}: 1/${divisor} of the table's ${baseline[key].toFixed(0)} ms`,
      milliseconds: usual[key],
      goal: tenths(baseline[key] / divisor),
    });
    const scaled = (name: string, key: 'firstDraw' | 'sort'): Figure => ({
      name: `heatmap ${name}, 10,000 people (1,000: ${few[key].toFixed(0)} ms)`,
      milliseconds: many[key],
      goal: tenths(few[key] * growth),
    });
    return [
      share('first draw', 'firstDraw', 3),
      share('highlight', 'highlight', 5),
      share('range change', 'range change', 5),
      share('sort', 'sort', 3),
      { name: 'heatmap longest frame while scrolling', milliseconds: usual.scrolling, goal: longTaskMilliseconds },
      { name: 'heatmap elements, 10,000 people: as for 1,000', count: many.elements, goal: few.elements + 1 },
      scaled('first draw', 'firstDraw'),
      scaled('sort', 'sort'),
      {
        name: `heatmap memory, 10,000 people (1,000: ${few.megabytes.toFixed(1)} MB)`,
        megabytes: many.megabytes,
        goal: tenths(few.megabytes * growth),
      },
    ];
  });
}
