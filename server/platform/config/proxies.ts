import { z } from 'zod';
import { type Environment, readVariables } from './environment';

/** Each is empty if it isn't set. */
export interface Proxies {
  httpProxy: string;
  httpsProxy: string;
  noProxy: string;
}

const proxy = z
  .string()
  .trim()
  .transform((address) => (address.includes('://') ? address : `http://${address}`))
  .refine(
    (address) => /^https?:/i.test(address) && URL.canParse(address) && !/%(?![\da-f]{2})/i.test(address),
    'must look like http://proxy.example.com:3128, with any user and password percent-encoded',
  );

export function readProxies(environment: Environment): Proxies {
  /** Where both spellings are set, the lower-case one counts, as it does for curl. */
  function read(upperCase: string, schema: z.ZodType<string>): string {
    const name = environment[upperCase.toLowerCase()]?.trim() ? upperCase.toLowerCase() : upperCase;
    return readVariables(z.object({ [name]: schema.optional() }), environment)[name] ?? '';
  }

  return {
    httpProxy: read('HTTP_PROXY', proxy),
    httpsProxy: read('HTTPS_PROXY', proxy),
    noProxy: read('NO_PROXY', z.string().trim()),
  };
}
