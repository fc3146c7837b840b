import { z } from 'zod';
import { languages } from '../locales/languages';
import { mailFrequencies, noticeKinds } from './choices';
import { instant, reference } from './fields';
import { listLimits, textLimits } from './limits';
import { listOf, listQuery } from './lists';
import type { Routes } from './route';

const notification = z.object({
  id: z.int(),
  kind: z.enum(noticeKinds),
  text: z.string().describe('What has happened, as a sentence'),
  about: z.string().describe('The request, in a line. It says nothing of one that the reader may no longer see'),
  link: z.string().describe("The request's page, or else the inbox"),
  createdAt: instant,
  isRead: z.boolean(),
});

const choices = z.strictObject({
  mail: z.enum(mailFrequencies),
  language: z.enum(languages).describe('Of mail. Signing in sets it'),
});

const preferences = choices.extend({
  address: z.string().nullable().describe('Where mail goes. HR sets it'),
  isMailSetUp: z.boolean(),
});

const mailFailure = z.object({
  person: reference,
  address: z.string(),
  reason: z.string(),
  tries: z.int(),
  firstAt: instant,
  lastAt: instant,
  retryAt: instant.nullable().describe('Null once it has been given up'),
});

export type Notification = z.output<typeof notification>;
export type NotificationPreferences = z.output<typeof preferences>;
export type MailFailure = z.output<typeof mailFailure>;

const pageQuery = listQuery.omit({ q: true });

export const notificationRoutes = {
  'GET /notifications': {
    summary: 'List my notifications, newest first',
    access: 'signedIn',
    query: pageQuery,
    reply: z.object({ items: z.array(notification), total: z.int(), unread: z.int() }),
  },
  'GET /notifications/unread': {
    summary: 'Count my unread notifications',
    access: 'signedIn',
    reply: z.object({ unread: z.int() }),
  },
  'POST /notifications/read': {
    summary: 'Mark notifications as read. One that is read before its mail goes out is not mailed',
    access: 'signedIn',
    body: z.strictObject({ ids: z.array(z.int()).max(listLimits.maxPageSize).optional().describe('By default, all') }),
    reply: z.null(),
  },
  'GET /notifications/preferences': { summary: 'Read how I am notified', access: 'signedIn', reply: preferences },
  'PATCH /notifications/preferences': {
    summary: 'Choose how I am notified',
    access: 'signedIn',
    body: choices.partial(),
    reply: preferences,
  },
  'GET /mail/failures': {
    summary: "List the people whose mail didn't go out in the last week, and hasn't since",
    access: ['settings.manage'],
    query: pageQuery,
    reply: listOf(mailFailure),
  },
  'POST /mail/test': {
    summary: 'Send a test mail, and wait for the mail server',
    access: ['settings.manage'],
    noTransaction: true,
    body: z.strictObject({ address: z.email().max(textLimits.email) }),
    reply: z.null(),
  },
} satisfies Routes;
