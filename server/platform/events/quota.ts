import type { ServerResponse } from 'node:http';
import { finished } from 'node:stream';
import { requestLimits } from '../../../contract/limits';
import { msg } from '../../../locales/message';
import { Refusal } from '../refusal';

const limit = requestLimits.eventStreams;

function tooManyStreams(): Refusal {
  const text = msg('errors.tooManyStreams', { limit });
  return new Refusal('tooManyRequests', text, { retryAfter: 30 });
}

/** Counts each person's streams on this server alone, whose sockets and memory they take. */
export class StreamQuota {
  private readonly counts = new Map<number, number>();

  /** Counts a stream toward the person's quota until the response ends or the client disconnects. */
  take(personId: number, response: ServerResponse): void {
    if (this.countOf(personId) >= limit) throw tooManyStreams();
    this.counts.set(personId, this.countOf(personId) + 1);
    finished(response, () => this.counts.set(personId, this.countOf(personId) - 1));
  }

  private countOf(personId: number): number {
    return this.counts.get(personId) ?? 0;
  }
}
