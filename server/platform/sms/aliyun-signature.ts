import { createHash, createHmac } from 'node:crypto';

interface AccessKey {
  accessKeyId: string;
  accessKeySecret: string;
}

type Fields = Record<string, string>;

const algorithm = 'ACS3-HMAC-SHA256';

function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}

/** By RFC 3986, which spares fewer characters than `encodeURIComponent`. */
function encode(text: string): string {
  return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

function byName(fields: Fields): [string, string][] {
  return Object.entries(fields).sort(([one], [other]) => (one < other ? -1 : 1));
}

/** Signs a POST that has no body by Alibaba Cloud's method V3. The headers' names are in lower case. */
export function signRequest(
  { accessKeyId, accessKeySecret }: AccessKey,
  endpoint: URL,
  parameters: Fields,
  givenHeaders: Fields,
): { url: string; headers: Fields } {
  const bodyHash = sha256('');
  const headers = { ...givenHeaders, 'x-acs-content-sha256': bodyHash };
  const query = byName(parameters)
    .map(([name, value]) => `${encode(name)}=${encode(value)}`)
    .join('&');
  const signed = byName({ ...headers, host: endpoint.host });
  const names = signed.map(([name]) => name).join(';');
  const lines = signed.map(([name, value]) => `${name}:${value}\n`).join('');
  const request = ['POST', '/', query, lines, names, bodyHash].join('\n');
  const signature = createHmac('sha256', accessKeySecret)
    .update(`${algorithm}\n${sha256(request)}`)
    .digest('hex');
  const authorization = `${algorithm} Credential=${accessKeyId},SignedHeaders=${names},Signature=${signature}`;
  return { url: `${endpoint.origin}/?${query}`, headers: { ...headers, authorization } };
}
