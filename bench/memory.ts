import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

export async function residentMegabytes(pid: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)]);
  return Number(stdout) / 1024;
}

export async function peakDuring(pid: number, work: Promise<unknown>): Promise<number> {
  let isDone = false;
  let peak = 0;
  async function watch(): Promise<void> {
    while (!isDone) peak = Math.max(peak, await residentMegabytes(pid));
  }
  await Promise.all([watch(), work.finally(() => (isDone = true))]);
  return peak;
}
