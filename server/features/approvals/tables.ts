import { bigint, boolean, integer, jsonb, numeric, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
import type { RouteStep, TimelineEntry } from '../../../contract/approvals';
import type { ApprovalTypeName, ControlException, RoundOutcome, StepAction } from '../../../contract/choices';
import type { Permission } from '../../../contract/permissions';

/** A type has a row only once its default route has been edited. */
export const routes = pgTable('approval_routes', {
  type: text().$type<ApprovalTypeName>().primaryKey(),
  version: integer().notNull(),
  steps: jsonb().$type<RouteStep[]>().notNull(),
});

export const rounds = pgTable('approval_rounds', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  type: text().$type<ApprovalTypeName>().notNull(),
  recordId: integer().notNull(),
  requesterId: integer().notNull(),
  /** What limits and routes are measured against, in the type's own unit. */
  amount: numeric({ precision: 17, scale: 2 }).notNull(),
  /** Its shape depends on the request's type. */
  submitted: jsonb().$type<object>().notNull(),
  exceptions: text().array().$type<ControlException[]>().notNull().default([]),
  openedAt: timestamp({ withTimezone: true }).notNull().defaultNow(),
  /** Nobody could take its open step when that was last looked at, and those who can reassign it were told. */
  isStuck: boolean().notNull().default(false),
  /** Null while it is open. */
  outcome: text().$type<RoundOutcome>(),
});

export const steps = pgTable('approval_steps', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  roundId: integer().notNull(),
  position: integer().notNull(),
  /** Its place in the route, counted from the heads: negative before them, positive after. */
  stage: integer().notNull(),
  action: text().$type<StepAction>().notNull(),
  /** Only a step from the `chart` follows the organisation. The others stay with whoever was named. */
  origin: text().$type<'chart' | 'route' | 'added' | 'reassigned'>().notNull(),
  /** Exactly one of these three says whom it waits for. */
  approverId: integer(),
  roleId: integer(),
  permission: text().$type<Permission>(),
  departmentId: integer(),
  departmentName: text(),
  /** `closed`: its round ended without its approval. */
  state: text().$type<'ahead' | 'current' | 'approved' | 'closed'>().notNull(),
  /** When it was assigned to its current approver. */
  openedAt: timestamp({ withTimezone: true }),
  remindedAt: timestamp({ withTimezone: true }),
  decidedById: integer(),
  decidedAt: timestamp({ withTimezone: true }),
});

export const events = pgTable('approval_events', {
  id: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  type: text().$type<ApprovalTypeName>().notNull(),
  recordId: integer().notNull(),
  at: timestamp({ withTimezone: true }).notNull().defaultNow(),
  action: text().$type<TimelineEntry['action']>().notNull(),
  authorId: integer(),
  onBehalfOfId: integer(),
  fromId: integer(),
  toId: integer(),
  comment: text(),
});

/** Whose requests each person has had to do with. A trigger on `events` keeps it. */
export const contacts = pgTable('approval_contacts', {
  personId: integer().notNull(),
  type: text().$type<ApprovalTypeName>().notNull(),
  requesterId: integer().notNull(),
});

export type RoundRow = typeof rounds.$inferSelect;

/** It has no id until it is saved. */
export type Step = Omit<typeof steps.$inferSelect, 'id' | 'roundId' | 'position'> & { id?: number };

/** Names a request of any type. */
export type RecordKey = Pick<RoundRow, 'type' | 'recordId'>;
