import cluster, { type Worker } from 'node:cluster';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { OperatorError } from '../platform/operator-error';

const stopMessage = 'stop';

/** Resolves on SIGINT or SIGTERM, or in a worker when the primary process says so. */
export function untilStopRequested(): Promise<unknown> {
  const told = new Promise<void>((resolve) => {
    cluster.worker?.on('message', (message) => message === stopMessage && resolve());
  });
  return Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM'), told]);
}

/**
 * Runs this command again in `count` processes that share its port, until `stopRequested`. One that dies is replaced.
 * One that fails at the very start ends them all, as its replacement would fare no better.
 */
export async function runWorkers(count: number, stopRequested: Promise<unknown>, logger: Logger): Promise<void> {
  const running = new Set<Worker>();
  let isStopping = false;

  async function keepOneRunning(): Promise<void> {
    let hasListened = false;
    while (!isStopping) {
      const worker = cluster.fork();
      running.add(worker);
      // A message to a worker that is just ending can't be sent, and needn't be.
      worker.on('error', () => undefined);
      worker.once('listening', () => {
        hasListened = true;
        // It may have been too young to hear the first time.
        if (isStopping) worker.send(stopMessage);
      });
      const exit = await new Promise((resolve) => worker.once('exit', (code, signal) => resolve(signal ?? code)));
      running.delete(worker);
      if (isStopping) return;
      if (!hasListened) throw new OperatorError('A worker could not start. Its own message is above.');
      if (exit !== 0) logger.error({ exit }, 'a worker died, and is replaced');
      // Its cause, such as a database that is away, may take a while to pass.
      await sleep(1000);
    }
  }

  const keepers = Array.from({ length: count }, keepOneRunning);
  try {
    await Promise.race([stopRequested, ...keepers]);
  } finally {
    isStopping = true;
    // Not a signal: systemd signals every process itself, and a second one would cut their requests short.
    for (const worker of running) worker.send(stopMessage);
    await Promise.allSettled(keepers);
  }
}
