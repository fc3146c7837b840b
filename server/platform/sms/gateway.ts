import { z } from 'zod';
import { scrub } from './scrub';
import { type CodeMessage, SmsFailure, type SmsSender } from './sender';

/** An error in the gateway's own words, not yet scrubbed. */
export interface ErrorReply {
  status: number;
  code?: string | number;
  reason?: string;
}

export interface Gateway {
  readonly name: SmsSender['name'];
  /** The vendor, as administrators know it. */
  readonly title: string;
  readonly credentials: string[];
  /** Makes one request, never a second: gateways are not idempotent. Rejects if no readable reply comes. */
  submit(message: CodeMessage): Promise<'accepted' | ErrorReply>;
}

const outcomeUnknown = 'The message may or may not have gone out.';
const neverConnected = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN'];
const networkError = z.object({ code: z.string().regex(/^[A-Z][A-Z_]+$/) });

export function createGatewaySender(gateway: Gateway, timeoutMs: number): SmsSender {
  return {
    name: gateway.name,
    async sendCode(message) {
      const outcome = await within(timeoutMs, gateway.submit(message)).catch((error: unknown) => {
        throw error instanceof SmsFailure ? error : new SmsFailure(`${gateway.title} ${describeNoReply(error)}`);
      });
      if (outcome === 'accepted') return;
      if (outcome === 'timed-out') {
        throw new SmsFailure(`${gateway.title} timed out after ${timeoutMs / 1000} s. ${outcomeUnknown}`);
      }
      throw new SmsFailure(`${gateway.title} ${describeErrorReply(outcome, gateway.credentials)}`);
    },
  };
}

/** One deadline for the whole exchange: the SDKs' own timeouts start again at each step of it. */
function within<Result>(timeoutMs: number, work: Promise<Result>): Promise<Result | 'timed-out'> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve('timed-out'), timeoutMs);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function describeErrorReply({ status, code, reason }: ErrorReply, credentials: string[]): string {
  const words = scrub([code ?? `HTTP ${status}`, reason].filter(Boolean).join(': '), credentials);
  return status < 500 ? `refused the message (${words}).` : `failed (${words}). ${outcomeUnknown}`;
}

/** Leaves out the error's message, which can quote the whole request. */
function describeNoReply(error: unknown): string {
  const code = networkError.safeParse(error).data?.code;
  if (!code) return `gave a reply that could not be read. ${outcomeUnknown}`;
  if (neverConnected.includes(code)) return `could not be reached (${code}).`;
  return `gave no reply (${code}). ${outcomeUnknown}`;
}
