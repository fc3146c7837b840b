import type { Page } from '@playwright/test';
import type { Me } from '../contract/auth';
import { budgetLimits } from '../contract/limits';
import type { ProjectDetail } from '../contract/projects';
import { mainThreadTimes, withPage } from './browser';
import { type Session, withCompany } from './company';
import type { Figure } from './figures';

const headCount = 50;
const fewLines = 10;
const warmUps = 30;
const samples = 120;
const goalForFewLines = 50;

/** Eight digits and their deletion: every keystroke gives a valid amount, and a new total. */
const keys = [...'12345678', ...Array<string>(8).fill('Backspace')];

const modes: Record<string, (page: Page, path: string) => Promise<unknown>> = {
  async 'row by row'(page, path) {
    await page.goto(path);
    await page.locator('[data-row-key]').getByLabel('Edit', { exact: true }).first().click();
  },
  async live(page, path) {
    await page.goto(path);
    await page.getByLabel('Save as I type').check();
  },
  'in the project form': (page, path) => page.goto(`${path}/edit`),
};

async function addProject({ get, post }: Session, lineCount: number): Promise<string> {
  const lines = Array.from({ length: lineCount }, (_, index) => ({
    title: `Line ${index + 1}`,
    category: 'travel',
    amount: `${1000 + index}.50`,
    dueOn: '2026-06-30',
    tags: ['Q2', 'Shanghai'],
  }));
  const { id: ownerId } = await get<Me>('/me', {});
  const { id } = await post<ProjectDetail>('/projects', {
    name: 'Budget',
    code: `custom_bench${lineCount}`,
    ownerId,
    lines,
  });
  return `/projects/${id}`;
}

/** The mean, so that a rare slow keystroke counts too. */
async function costOfKeystroke(page: Page): Promise<number> {
  const amount = page.getByLabel('Amount of Line 1', { exact: true });
  await amount.fill('9');
  const times = await mainThreadTimes(page, warmUps + samples, (run) =>
    page.keyboard.press(keys[run % keys.length] as string),
  );
  if (!/^9\d+$/.test(await amount.inputValue())) throw new Error('The keystrokes did not reach the amount');
  return times.slice(warmUps).reduce((sum, time) => sum + time) / samples;
}

export function benchmarkBudget(): Promise<Figure[]> {
  return withCompany(headCount, async (signIn) => {
    const session = await signIn('administrator');
    const [small, large] = [await addProject(session, fewLines), await addProject(session, budgetLimits.lines)];
    const figures: Figure[] = [];
    for (const [mode, open] of Object.entries(modes)) {
      const measure = (path: string): Promise<number> =>
        withPage(session, async (page) => {
          await open(page, path);
          return costOfKeystroke(page);
        });
      const [few, many] = [await measure(small), await measure(large)];
      figures.push(
        { name: `budget keystroke, ${mode}: ${fewLines} lines`, milliseconds: few, goal: goalForFewLines },
        {
          name: `budget keystroke, ${mode}: ${budgetLimits.lines} lines`,
          milliseconds: many,
          goal: Math.floor(few * 20) / 10,
        },
      );
    }
    return figures;
  });
}
