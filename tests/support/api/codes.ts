import { backdesk } from './backdesk';
import { nobody, success } from './client';
import { eventually } from './time';

/** What the `log` sender has "sent" so far. */
export function sentCodes(): { mobile: string; code: string }[] {
  const lines = backdesk.server.log.map((line) => JSON.parse(line));
  return lines.filter(({ msg }) => msg === 'Sign-in code').map(({ mobile, code }) => ({ mobile, code }));
}

/** Asks for a code, and reads it from the log. */
export async function receiveCode(mobile: string | null) {
  const earlier = sentCodes().length;
  expect(await nobody.post('/send/smscode', { mobile })).toMatchObject(success());
  return eventually(() => {
    const sent = sentCodes()[earlier];
    if (!sent) throw new Error('No code was sent');
    return sent.code;
  });
}

/** Signs in as a person would. `as` takes the result. */
export async function signIn(mobile: string | null, client = nobody) {
  const reply = await client.post('/login', { mobile, code: await receiveCode(mobile) });
  expect(reply).toMatchObject(success());
  return { token: String(reply.data.token), cookie: String(reply.headers.get('set-cookie')) };
}

export function otherThan(code: string) {
  return code === '000000' ? '111111' : '000000';
}
