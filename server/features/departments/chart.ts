import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Reference } from '../../../contract/fields';
import type { Db } from '../../platform/database/open';
import { wayUpFrom } from '../department-tree';

export interface Unit extends Reference {
  parentId: number | null;
  approvalLimit: string | null;
  /** Null for a vacancy, or a head who is deactivated. */
  head: Reference | null;
  /** Those who last changed its parent, head and limit. */
  changedBy: (number | null)[];
}

/** Departments with their heads, by id and regardless of scope: what approvals are routed by. */
export type Chart = ReadonlyMap<number, Unit>;

/** The whole chart, or only these departments and all above them. */
export async function loadChart(db: Db, from?: (number | null)[]): Promise<Chart> {
  const way = from && wayUpFrom(sql`select unnest((select ${sql.param(from)}::integer[]))`);
  const { rows } = await db.execute<Unit & Record<string, unknown>>(sql`
    select id, name, parent_id as "parentId", approval_limit as "approvalLimit",
      jsonb_path_query_array(changed_by, '$.*') as "changedBy",
      (select json_build_object('id', id, 'name', name) from people where id = head_id and active) as head
    from departments ${way && sql`where id = any(array(select id from ${way}))`}`);
  return new Map(rows.map((unit) => [unit.id, unit]));
}

export type HeadedUnit = Unit & { head: Reference };

/** The department, then each one above it. */
export function unitsFrom(chart: Chart, departmentId: number | null): Unit[] {
  const unit = departmentId === null ? undefined : chart.get(departmentId);
  return unit ? [unit, ...unitsFrom(chart, unit.parentId)] : [];
}

/** From a person's department upward, the departments that have a head other than that person. */
export function headsAbove(chart: Chart, personId: number, departmentId: number | null): HeadedUnit[] {
  return unitsFrom(chart, departmentId).filter(
    (unit): unit is HeadedUnit => unit.head !== null && unit.head.id !== personId,
  );
}

/** A column with the first of `headsAbove`, for a query that has no chart. */
export function nearestHeadOf(personId: SQLWrapper): SQL<Reference | null> {
  const way = wayUpFrom(sql`select member.department_id from people member where member.id = ${personId}`);
  return sql`(
    select json_build_object('id', head.id, 'name', head.name) from ${way}
    join people head on head.id = (select unit.head_id from departments unit where unit.id = way.id)
    where head.active and head.id <> ${personId} order by level limit 1)`;
}
