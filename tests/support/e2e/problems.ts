import type { BrowserContext, ConsoleMessage, Request, WebError } from '@playwright/test';

/** The console misses a violation of the security policy whose error a script catches. */
export function reportViolations(context: BrowserContext) {
  return context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
      reportError(new Error(`${blockedURI} violates ${violatedDirective}`)),
    ),
  );
}

/** Collects what no page may do: throw, complain in the console, break its security policy, or call another host. */
export class Problems {
  private readonly found: string[] = [];
  private readonly reloaded = new Set<string>();
  // Asking is how a page learns that nobody is signed in, or that the server is away.
  private readonly tolerated = [/status of 401 .*\/api\/v1\//, /^Failed to load .*\/api\/v1\/health$/];

  /** Returns the function that ends the watch. The context needs `reportViolations` too. */
  watch(context: BrowserContext) {
    const onError = (failure: WebError) => this.found.push(`Uncaught ${failure.error().stack}`);
    const onMessage = (message: ConsoleMessage) => {
      const [text, { url }] = [message.text(), message.location()];
      // A reload comes at a random time after its event, when the record, the access or the connection may be gone.
      if (this.reloaded.has(url) && /status of 40[34] |net::ERR_/.test(text)) return;
      if (['error', 'warning'].includes(message.type())) this.found.push(`${text} ${url}`);
    };
    const onRequest = (request: Request) => {
      if (request.headers().priority === 'u=6') this.reloaded.add(request.url());
      const { hostname } = new URL(request.url());
      if (hostname && hostname !== 'backdesk.test') this.found.push(`Request to another host: ${request.url()}`);
    };
    context.on('weberror', onError).on('console', onMessage).on('request', onRequest);
    return () => context.off('weberror', onError).off('console', onMessage).off('request', onRequest);
  }

  /** For the failures that a test brings about, such as `/status of 409/`. */
  tolerate(...patterns: RegExp[]) {
    this.tolerated.push(...patterns);
  }

  unexpected() {
    return this.found.filter((problem) => !this.tolerated.some((pattern) => pattern.test(problem)));
  }
}
