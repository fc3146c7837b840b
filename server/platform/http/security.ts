import helmet from '@fastify/helmet';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { msg } from '../../../locales/message';
import { Refusal } from '../refusal';

/** config/nginx.conf repeats this for the files that nginx serves. */
const contentSecurityPolicy = {
  'default-src': ["'self'"],
  // JPEG 2000 scans and HEIC photos are decoded by WebAssembly. This allows no `eval` of text.
  'script-src': ["'self'", "'wasm-unsafe-eval'"],
  // antd writes its styles at run time.
  'style-src': ["'self'", "'unsafe-inline'"],
  'img-src': ["'self'", 'data:', 'blob:'],
  'object-src': ["'none'"],
  'base-uri': ["'none'"],
  'form-action': ["'self'"],
  'frame-ancestors': ["'none'"],
};

const readingMethods = new Set(['GET', 'HEAD', 'OPTIONS']);

/** Browsers send `Sec-Fetch-Site` only over https, and `Origin` with every write. Scripts send neither. */
function comesFromAnotherSite({ headers, host }: FastifyRequest): boolean {
  const site = headers['sec-fetch-site'];
  if (site) return site !== 'same-origin' && site !== 'none';
  return headers.origin !== undefined && URL.parse(headers.origin)?.host !== host;
}

export async function registerSecurity(app: FastifyInstance): Promise<void> {
  await app.register(helmet, {
    contentSecurityPolicy: { useDefaults: false, directives: contentSecurityPolicy },
    frameguard: { action: 'deny' },
    // With `no-referrer`, browsers may send `Origin: null` on our own writes.
    referrerPolicy: { policy: 'same-origin' },
    // These need https, which is the proxy's to offer. On plain http browsers complain about them.
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });

  app.addHook('onRequest', async (request) => {
    if (readingMethods.has(request.method) || !comesFromAnotherSite(request)) return;
    throw new Refusal('crossSite', msg('errors.crossSite'));
  });
}
