/** A measurement, and the goal that it must stay under. */
export interface Figure {
  name: string;
  milliseconds: number;
  goal: number;
}

const warmUps = 20;
const samples = 200;

/** The 95th percentile of the time that `work` takes, run one after another. It is told the number of the run. */
export async function percentile95(work: (run: number) => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < warmUps + samples; run++) {
    const start = performance.now();
    await work(run);
    times.push(performance.now() - start);
  }
  const sorted = times.slice(warmUps).sort((a, b) => a - b);
  return sorted[Math.ceil(samples * 0.95) - 1] as number;
}

export function meetsGoal({ milliseconds, goal }: Figure): boolean {
  return milliseconds < goal;
}

export function formatTable(figures: Figure[]): string {
  const width = Math.max(...figures.map(({ name }) => name.length));
  const row = (name: string, figure: string, goal: string, verdict: string): string =>
    [name.padEnd(width), figure.padStart(10), goal.padStart(10), verdict].join('  ');
  return [
    row('Benchmark', 'Figure', 'Goal', 'Verdict'),
    ...figures.map((figure) =>
      row(
        figure.name,
        `${figure.milliseconds.toFixed(1)} ms`,
        `< ${figure.goal} ms`,
        meetsGoal(figure) ? 'met' : 'MISSED',
      ),
    ),
  ].join('\n');
}
