import type { BrowserContext } from '@playwright/test';

/** Collects what no page may do: throw, complain in the console, break its security policy, or call another host. */
export class Problems {
  private readonly found: string[] = [];
  // Asking is how a page learns that nobody is signed in.
  private readonly tolerated = [/status of 401 .*\/api\/v1\/me$/];

  async watch(context: BrowserContext) {
    context.on('weberror', (failure) => this.found.push(`Uncaught ${failure.error().stack}`));
    context.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) this.found.push(`${message.text()} ${message.location().url}`);
    });
    context.on('request', (request) => {
      const { hostname } = new URL(request.url());
      if (hostname && hostname !== 'backdesk.test') this.found.push(`Request to another host: ${request.url()}`);
    });
    // The console misses a violation whose error a script catches.
    await context.addInitScript(() =>
      addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
        reportError(new Error(`${blockedURI} violates ${violatedDirective}`)),
      ),
    );
  }

  /** For the failures that a test brings about, such as `/status of 409/`. */
  tolerate(...patterns: RegExp[]) {
    this.tolerated.push(...patterns);
  }

  unexpected() {
    return this.found.filter((problem) => !this.tolerated.some((pattern) => pattern.test(problem)));
  }
}
