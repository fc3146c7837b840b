import { bigint, integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import type { ApprovalTypeName, MailFrequency, NoticeKind } from '../../../contract/choices';
import type { Language } from '../../../locales/languages';

/** It holds no text. That is written when it is read or mailed, from what its reader may see then. */
export const notifications = pgTable('notifications', {
  id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  personId: integer().notNull(),
  kind: text().$type<NoticeKind>().notNull(),
  type: text().$type<ApprovalTypeName>().notNull(),
  recordId: integer().notNull(),
  authorId: integer(),
  createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  readAt: timestamp({ withTimezone: true }),
  /** Null once it is mailed, and if it never will be. */
  mailDueAt: timestamp({ withTimezone: true }),
});

export const preferences = pgTable('notification_preferences', {
  personId: integer().primaryKey(),
  mail: text().$type<MailFrequency>().notNull().default('immediately'),
  language: text().$type<Language>(),
});

/** It goes with the next mail that reaches its person. */
export const mailFailures = pgTable('mail_failures', {
  personId: integer().primaryKey(),
  address: text().notNull(),
  reason: text().notNull(),
  tries: integer().notNull(),
  firstAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  lastAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  retryAt: timestamp({ withTimezone: true }),
});
