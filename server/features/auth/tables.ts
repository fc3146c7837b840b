import { integer, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';

export const sessions = pgTable('sessions', {
  id: uuid().primaryKey().defaultRandom(),
  personId: integer().notNull(),
  signInEpoch: integer().notNull(),
  userAgent: text().notNull(),
  address: text().notNull(),
  createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  lastSeenAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  expiresAt: timestamp({ withTimezone: true }).notNull(),
});

/** A number has one code at most: the newest. */
export const signInCodes = pgTable('sign_in_codes', {
  mobile: text().primaryKey(),
  hash: text().notNull(),
  wrongTries: integer().notNull().default(0),
  expiresAt: timestamp({ withTimezone: true }).notNull(),
});

export const smsFailures = pgTable('sms_failures', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  at: timestamp({ withTimezone: true }).notNull().defaultNow(),
  sender: text().notNull(),
  mobile: text().notNull(),
  reason: text().notNull(),
});
