import { bigint, boolean, integer, jsonb, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import type { AuditAction, Snapshot } from '../../../contract/audit';
import type { RecordType } from '../../../contract/topics';

export const installation = pgTable('installation', {
  singleton: boolean().primaryKey().default(true),
  tokenKey: text().notNull(),
  codeKey: text().notNull(),
  demo: boolean().notNull().default(false),
});

export const rateLimitHits = pgTable('rate_limit_hits', {
  bucket: text().notNull(),
  at: timestamp({ withTimezone: true }).notNull().defaultNow(),
});

export const idempotencyKeys = pgTable('idempotency_keys', {
  personId: integer().notNull(),
  key: text().notNull(),
  fingerprint: text().notNull(),
  reply: jsonb(),
  createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
});

export const auditLog = pgTable('audit_log', {
  id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  at: timestamp({ withTimezone: true }).notNull().defaultNow(),
  authorId: integer(),
  authorName: text(),
  action: text().$type<AuditAction>().notNull(),
  recordType: text().$type<RecordType>().notNull(),
  recordId: text().notNull(),
  recordName: text().notNull(),
  before: jsonb().$type<Snapshot>(),
  after: jsonb().$type<Snapshot>(),
});
