import { integer, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { BuiltInRole, Grants } from '../../../contract/permissions';

export const roles = pgTable('roles', {
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  version: integer().notNull().default(1),
  builtIn: text().$type<BuiltInRole>(),
  name: text().notNull(),
  description: text(),
  /** Empty for a built-in role: read it through `grantsOf`. */
  grants: jsonb().$type<Grants>().notNull().default({}),
});

export const roleHolders = pgTable('role_holders', {
  personId: integer().notNull(),
  roleId: integer().notNull(),
});

export type RoleRow = typeof roles.$inferSelect;
