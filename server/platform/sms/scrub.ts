const hidden = '***';
const maxLength = 300;

/** Six digits or more, however they are grouped: a sign-in code, or a phone number in any notation. */
const codeOrPhoneNumber = /[+(]?\d(?:[ ().-]*\d){5,}/g;

/** Makes a gateway's words safe to show: they often repeat parts of the request. */
export function scrub(text: string, credentials: string[]): string {
  const safe = credentials
    .reduce((rest, credential) => rest.replaceAll(credential, hidden), text)
    .replace(/\s+/g, ' ')
    .replace(codeOrPhoneNumber, hidden);
  return safe.length > maxLength ? `${safe.slice(0, maxLength)}…` : safe;
}
