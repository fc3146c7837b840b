import type { FastifyReply, FastifyRequest } from 'fastify';
import { errors, jwtVerify, SignJWT } from 'jose';
import { signInLimits } from '../../../contract/limits';
import { day } from '../../platform/rate-limit';

const cookieName = 'backdesk_session';
const cookieOptions = { httpOnly: true, sameSite: 'strict', secure: 'auto' } as const;
const algorithm = 'HS256';

export const sessionSeconds = signInLimits.sessionDays * day;

export function signToken(tokenKey: Buffer, sessionId: string): Promise<string> {
  return new SignJWT()
    .setProtectedHeader({ alg: algorithm })
    .setJti(sessionId)
    .setIssuedAt()
    .setExpirationTime(`${sessionSeconds} seconds`)
    .sign(tokenKey);
}

/** The request's bearer token, or else its cookie. */
export function tokenOf(request: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? request.cookies[cookieName];
}

/** The id of the session that the token was signed for. */
export async function readSessionId(tokenKey: Buffer, token: string): Promise<string | undefined> {
  try {
    const { payload } = await jwtVerify(token, tokenKey, { algorithms: [algorithm] });
    return payload.jti;
  } catch (error) {
    if (error instanceof errors.JOSEError) return undefined;
    throw error;
  }
}

export function setTokenCookie(reply: FastifyReply, token: string): void {
  reply.setCookie(cookieName, token, { ...cookieOptions, maxAge: sessionSeconds });
}

export function clearTokenCookie(reply: FastifyReply): void {
  reply.clearCookie(cookieName, cookieOptions);
}
