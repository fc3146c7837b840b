import { boolean, integer, numeric, pgTable, text, timestamp, uuid } from 'drizzle-orm/pg-core';
import type { PaymentStatus } from '../../../contract/choices';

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
  /** These three are as they were when it was last submitted, and null before. */
  departmentId: integer(),
  departmentName: text(),
  currency: text(),
  /** Null unless it is paid. */
  paidById: integer(),
  createdAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
});

/** A trigger keeps these sums of `payments`. Several rows may have the same four keys. */
export const paymentTotals = pgTable('payment_totals', {
  requesterId: integer().notNull(),
  departmentId: integer(),
  projectId: integer().notNull(),
  status: text().$type<PaymentStatus>().notNull(),
  count: integer().notNull(),
  amount: numeric().notNull(),
});

export const receipts = pgTable('receipts', {
  fileId: uuid().primaryKey(),
  paymentId: integer().notNull(),
  /** Null once it is taken off the request. */
  position: integer(),
  /** It is evidence in a round, and so is never deleted. */
  submitted: boolean().notNull().default(false),
});

export type PaymentRow = typeof payments.$inferSelect;
