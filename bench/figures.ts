/** A measurement, and the goal that it must stay under. */
export type Figure = { name: string; goal: number } & (
  | { milliseconds: number }
  | { megabytes: number }
  | { count: number }
);

const warmUps = 20;
const samples = 100;

export function percentileOf(values: number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1] as number;
}

/** The 95th percentile of the time that `work` takes, run one after another. It is told the number of the run. */
export async function percentile95(work: (run: number) => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < warmUps + samples; run++) {
    const start = performance.now();
    await work(run);
    times.push(performance.now() - start);
  }
  return percentileOf(times.slice(warmUps), 95);
}

function readingOf(figure: Figure): { value: number; unit: string } {
  if ('count' in figure) return { value: figure.count, unit: '' };
  return 'megabytes' in figure ? { value: figure.megabytes, unit: 'MB' } : { value: figure.milliseconds, unit: 'ms' };
}

export function meetsGoal(figure: Figure): boolean {
  return readingOf(figure).value < figure.goal;
}

export function formatTable(figures: Figure[]): string {
  const width = Math.max(...figures.map(({ name }) => name.length));
  const row = (name: string, figure: string, goal: string, verdict: string): string =>
    [name.padEnd(width), figure.padStart(10), goal.padStart(10), verdict].join('  ');
  return [
    row('Benchmark', 'Figure', 'Goal', 'Verdict'),
    ...figures.map((figure) => {
      const { value, unit } = readingOf(figure);
      return row(
        figure.name,
        `${value.toFixed(unit ? 1 : 0)} ${unit}`,
        `< ${figure.goal} ${unit}`,
        meetsGoal(figure) ? 'met' : 'MISSED',
      );
    }),
  ].join('\n');
}
