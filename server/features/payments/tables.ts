import { bigint, integer, numeric, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import type { PaymentStatus } from '../../../contract/choices';
import type { TimelineEntry } from '../../../contract/payments';

export const payments = pgTable('payments', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  version: integer().notNull().default(1),
  status: text().$type<PaymentStatus>().notNull().default('draft'),
  requesterId: integer().notNull(),
  projectId: integer().notNull(),
  budgetLineId: integer().notNull(),
  purpose: text().notNull(),
  amount: numeric({ precision: 17, scale: 2 }).notNull(),
  payee: text().notNull(),
  account: text().notNull(),
  searchText: text().notNull(),
  bankReference: text(),
  /** The heads who have approved since it was last submitted, in person or by a delegate. */
  approvedBy: integer().array().notNull().default([]),
  /** The departments that they approved for. Their approval stands if a department gets another head. */
  approvedDepartments: integer().array().notNull().default([]),
  createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
});

export const receipts = pgTable('receipts', {
  fileId: uuid().primaryKey(),
  paymentId: integer().notNull(),
  position: integer().notNull(),
});

export const paymentEvents = pgTable('payment_events', {
  id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  paymentId: integer().notNull(),
  at: timestamp({ withTimezone: true }).notNull().defaultNow(),
  action: text().$type<TimelineEntry['action']>().notNull(),
  authorId: integer().notNull(),
  onBehalfOfId: integer(),
  comment: text(),
});

export type PaymentRow = typeof payments.$inferSelect;
