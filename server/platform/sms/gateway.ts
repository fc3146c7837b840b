import { type Fetch, networkCodeOf, Unreachable } from '../http/outgoing';
import { scrub } from './scrub';
import { type CodeMessage, SmsFailure, type SmsSender } from './sender';

export interface GatewayRequest {
  url: string;
  headers: Record<string, string>;
  body?: URLSearchParams;
}

/** An error in the gateway's own words, not yet scrubbed. */
export interface ErrorReply {
  code: string | number;
  reason?: string;
}

/** A vendor's protocol. Their SDKs aren't used, as neither honours the proxy variables. */
export interface Gateway {
  readonly name: SmsSender['name'];
  /** The vendor, as administrators know it. */
  readonly title: string;
  readonly credentials: string[];
  requestFor(message: CodeMessage): GatewayRequest;
  /** Undefined if the body isn't in the vendor's format. */
  readReply(body: unknown): 'accepted' | ErrorReply | undefined;
}

interface Reply {
  status: number;
  /** Undefined if it isn't JSON. */
  body: unknown;
}

const outcomeUnknown = 'The message may or may not have gone out.';

export function createGatewaySender(gateway: Gateway, fetch: Fetch, timeoutMs: number): SmsSender {
  /** One request, never a second, not even after a redirect: gateways are not idempotent. */
  async function post({ url, ...request }: GatewayRequest): Promise<Reply> {
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), timeoutMs);
    try {
      const response = await fetch(url, { ...request, method: 'POST', redirect: 'manual', signal: deadline.signal });
      return { status: response.status, body: parseJson(await response.text()) };
    } catch (error) {
      const timedOut = `timed out after ${timeoutMs / 1000} s. ${outcomeUnknown}`;
      throw new SmsFailure(`${gateway.title} ${deadline.signal.aborted ? timedOut : describeNoReply(error)}`);
    } finally {
      clearTimeout(timer);
    }
  }

  return {
    name: gateway.name,
    async sendCode(message) {
      const { status, body } = await post(gateway.requestFor(message));
      const outcome = gateway.readReply(body);
      if (outcome === 'accepted') return;
      const problem = outcome ? describeErrorReply(status, outcome, gateway.credentials) : describeStranger(status);
      throw new SmsFailure(`${gateway.title} ${problem}`);
    },
  };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function describeErrorReply(status: number, { code, reason }: ErrorReply, credentials: string[]): string {
  const words = scrub([code, reason].filter(Boolean).join(': '), credentials);
  return status < 500 ? `refused the message (${words}).` : `failed (${words}). ${outcomeUnknown}`;
}

/** A reply that isn't in the vendor's format is not the vendor's word. */
function describeStranger(status: number): string {
  if (status < 300) return `gave a reply that could not be read. ${outcomeUnknown}`;
  const cause = `a proxy or a relay answered HTTP ${status}`;
  return status < 500 ? `could not be reached (${cause}).` : `gave no reply (${cause}). ${outcomeUnknown}`;
}

/** Leaves out any other error's message, which can quote the whole request. */
function describeNoReply(error: unknown): string {
  if (error instanceof Unreachable) return `could not be reached (${error.message}).`;
  return `gave no reply (${networkCodeOf(error) ?? 'no known cause'}). ${outcomeUnknown}`;
}
