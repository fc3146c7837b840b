import { sql } from 'drizzle-orm';
import { approvingRoles } from '../roles';
import { companyToday } from '../settings';

// Columns for a query on people. They are plain SQL, because approvals rest on people and can't be imported here.

/** Steps can wait for them by name. */
export const isApprover = sql<boolean>`(
  exists (select from departments headed where headed.head_id = people.id)
  or exists (select from approval_steps where approver_id = people.id and state in ('current', 'ahead'))
  or people.id in (
    select (step->>'personId')::integer from approval_routes, jsonb_array_elements(steps) step where step ? 'personId'))`;

export const approvesIndirectly = sql<boolean>`(
  exists (select from delegations where delegate_id = people.id and ends_on >= ${companyToday})
  or exists (select from role_holders where person_id = people.id and role_id in ${approvingRoles}))`;
