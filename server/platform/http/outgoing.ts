// Every request that the server makes goes through here, so that all of them honour the proxy variables.
import type { Dispatcher, RequestInit, Response } from 'undici';
import { z } from 'zod';
import type { Proxies } from '../config/proxies';

export type Fetch = (url: string | URL, init?: RequestInit) => Promise<Response>;

/** The request never got to its host. The message is a short cause, with no address or password in it. */
export class Unreachable extends Error {
  override readonly name = 'Unreachable';
}

const codedError = z.object({ code: z.string().regex(/^[A-Z][A-Z_]+$/) });
const neverConnected = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$|CERT|LEAF|PRX/;

/** The system's or the HTTP client's name for a failure, such as ECONNRESET. */
export function networkCodeOf(error: unknown): string | undefined {
  return codedError.safeParse(error).data?.code ?? (error instanceof Error ? networkCodeOf(error.cause) : undefined);
}

/** Tells a proxy's failure to open a tunnel from any failure of the host behind it. */
function blamingProxy(client: Dispatcher): Dispatcher {
  const connect = client.connect.bind(client);
  return Object.assign(client, {
    async connect(options: Dispatcher.ConnectOptions): Promise<Dispatcher.ConnectData> {
      const tunnel = await connect(options).catch((error: unknown) => {
        throw new Unreachable(`the proxy gave no reply: ${networkCodeOf(error) ?? 'no HTTP'}`);
      });
      if (tunnel.statusCode === 200) return tunnel;
      tunnel.socket.on('error', () => undefined).destroy();
      throw new Unreachable(`the proxy answered HTTP ${tunnel.statusCode}`);
    },
  });
}

function explain(error: Error): never {
  if (error.cause instanceof Unreachable) throw error.cause;
  // Outside a tunnel, this is the one answer of a proxy that can't be taken for the host's.
  if (String(error.cause).includes('(407)')) throw new Unreachable('the proxy answered HTTP 407');
  const code = networkCodeOf(error);
  throw code && neverConnected.test(code) ? new Unreachable(code) : error;
}

/** A `fetch` that goes through the proxies, and rejects with `Unreachable` when it is sure that nothing arrived. */
export async function createFetch(proxies: Proxies): Promise<Fetch> {
  // It would slow the start of every command.
  const { EnvHttpProxyAgent, fetch, Pool } = await import('undici');
  const dispatcher = new EnvHttpProxyAgent({
    ...proxies,
    // Most proxies open tunnels to port 443 alone, and expect plain http as an ordinary request.
    proxyTunnel: false,
    clientFactory: (origin, options) => blamingProxy(new Pool(origin, options)),
  });
  return (url, init) => fetch(url, { ...init, dispatcher }).catch(explain);
}
