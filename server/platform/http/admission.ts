import type { FastifyRequest } from 'fastify';
import { requestLimits } from '../../../contract/limits';
import { serverBusy } from '../refusal';

/**
 * A request is refused if at least `queued` are ahead of it, and they are expected to take longer than `milliseconds`.
 * So reloads, which events cause and nobody waits for, give way first, and writes last.
 */
const patience = {
  write: { queued: 96, milliseconds: 700 },
  read: { queued: 64, milliseconds: 400 },
  reload: { queued: 32, milliseconds: 100 },
} as const;

/** The weight of the latest request in the average duration. */
const smoothing = 0.02;

/** Browsers mark their reloads with the urgency 6 of RFC 9218, where 3 is the default. */
function kindOf({ method, headers }: FastifyRequest): keyof typeof patience {
  if (method !== 'GET' && method !== 'HEAD') return 'write';
  return /\bu=[67]\b/.test(String(headers.priority)) ? 'reload' : 'read';
}

/** Works on a few requests at a time, in their order. Those that would wait too long are refused as they arrive. */
export class Admission {
  private readonly waiting = new Set<() => void>();
  private running = 0;
  private averageMilliseconds = 50;

  get waitingCount(): number {
    return this.waiting.size;
  }

  async run<Result>(request: FastifyRequest, work: () => Promise<Result>): Promise<Result> {
    if (this.running < requestLimits.atOnce) this.running += 1;
    else await this.awaitTurn(request);

    const start = performance.now();
    try {
      return await work();
    } finally {
      // One that waited for a lock says little about the pace of the rest.
      const duration = Math.min(performance.now() - start, 1000);
      this.averageMilliseconds += (duration - this.averageMilliseconds) * smoothing;
      const [next] = this.waiting;
      if (next) next();
      else this.running -= 1;
    }
  }

  private awaitTurn(request: FastifyRequest): Promise<void> {
    const { waiting } = this;
    const { queued, milliseconds } = patience[kindOf(request)];
    const expectedWait = (waiting.size * this.averageMilliseconds) / requestLimits.atOnce;
    if (waiting.size >= queued && expectedWait > milliseconds) throw serverBusy();

    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => waiting.delete(begin) && reject(serverBusy()), requestLimits.waitSeconds * 1000);
      function begin(): void {
        clearTimeout(timer);
        waiting.delete(begin);
        resolve();
      }
      waiting.add(begin);
    });
  }
}
