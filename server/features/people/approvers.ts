import { type SQL, sql } from 'drizzle-orm';
import { companyToday } from '../settings';

// Columns for a query on people. They are plain SQL, because approvals rest on people and can't be imported here.

function namedInRoutes(field: 'personId' | 'roleId'): SQL {
  return sql.raw(`
    select (step->>'${field}')::integer from approval_routes, jsonb_array_elements(steps) step where step ? '${field}'`);
}

/** Steps can wait for them by name. */
export const isApprover = sql<boolean>`(
  exists (select from departments headed where headed.head_id = people.id)
  or exists (select from approval_steps where approver_id = people.id and state in ('current', 'ahead'))
  or people.id in (${namedInRoutes('personId')}))`;

export const approvesIndirectly = sql<boolean>`(
  exists (select from delegations where delegate_id = people.id and ends_on >= ${companyToday})
  or exists (select from role_holders where person_id = people.id and role_id in (${namedInRoutes('roleId')})))`;
