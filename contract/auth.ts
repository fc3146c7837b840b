import { z } from 'zod';
import { instant, mobile, reference, withMessage } from './fields';
import { signInLimits } from './limits';
import { listOf, listQuery } from './lists';
import { grants, roleReference } from './roles';
import type { Routes } from './route';
import { settings } from './settings';

const code = z
  .string()
  .transform((text) => text.normalize('NFKC').replace(/\s/g, ''))
  .refine(
    (digits) => digits.length === signInLimits.codeDigits && /^\d+$/.test(digits),
    withMessage('validation.signInCode', { limit: signInLimits.codeDigits }),
  );

const me = reference.extend({
  sessionId: z.uuid(),
  mobile: z.string().nullable(),
  title: z.string().nullable(),
  department: reference.nullable(),
  roles: z.array(roleReference),
  avatarId: z.uuid().nullable(),
  headsDepartment: z.boolean(),
  isApprover: z.boolean().describe('Steps can wait for them by name, so they may delegate'),
  grants,
  company: settings,
});

const session = z.object({
  id: z.uuid(),
  current: z.boolean(),
  userAgent: z.string(),
  address: z.string(),
  createdAt: instant,
  lastSeenAt: instant,
});

const smsFailure = z.object({
  id: z.int(),
  at: instant,
  sender: z.string(),
  mobile: z.string().describe('With its middle hidden'),
  reason: z.string(),
});

export type Me = z.output<typeof me>;
export type Session = z.output<typeof session>;
export type SmsFailureEntry = z.output<typeof smsFailure>;

const pageQuery = listQuery.omit({ q: true });

export const authRoutes = {
  'POST /send/smscode': {
    summary: 'Send a sign-in code. The reply is the same whether or not the number is known',
    access: 'public',
    body: z.object({ mobile }),
    reply: z.object({ resendAfter: z.int().describe('Seconds until another code may be asked for') }),
  },
  'POST /login': {
    summary: 'Trade a code for a session: a cookie for browsers, a bearer token for scripts',
    access: 'public',
    body: z.object({ mobile, code }),
    reply: z.object({ token: z.string() }),
  },
  'POST /logout': { summary: 'End this session', access: 'signedIn', reply: z.null() },
  'GET /me': { summary: 'Who is signed in, and what they hold', access: 'signedIn', reply: me },
  'GET /sessions': { summary: 'List my sessions', access: 'signedIn', query: pageQuery, reply: listOf(session) },
  'DELETE /sessions/:id': {
    summary: 'End one of my sessions',
    access: 'signedIn',
    params: z.object({ id: z.uuid() }),
    reply: z.null(),
  },
  'GET /sms-failures': {
    summary: 'List the codes that the SMS gateway failed to send in the last week',
    access: ['settings.manage'],
    query: pageQuery,
    reply: listOf(smsFailure),
  },
} satisfies Routes;
