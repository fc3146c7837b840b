import { boolean, date, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';

export const people = pgTable('people', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  version: integer().notNull().default(1),
  name: text().notNull(),
  sortName: text().notNull(),
  searchText: text().notNull(),
  staffNumber: text(),
  mobile: text(),
  email: text(),
  title: text(),
  grade: integer(),
  hiredOn: date(),
  departmentId: integer(),
  /** Who last moved them to another department. */
  movedById: integer(),
  avatarId: uuid(),
  active: boolean().notNull().default(true),
  /** A session lasts only while this keeps the value that it had at sign-in. */
  signInEpoch: integer().notNull().default(1),
});

export type PersonRow = typeof people.$inferSelect;

export const personOwner = { personId: people.id, departmentId: people.departmentId };
