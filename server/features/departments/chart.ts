import { sql } from 'drizzle-orm';
import type { Reference } from '../../../contract/fields';
import type { Db } from '../../platform/database/open';
import { only } from '../../platform/database/sql';

export interface Unit extends Reference {
  parentId: number | null;
  approvalLimit: string | null;
  /** Null for a vacancy, or a head who is deactivated. */
  head: Reference | null;
  /** Those who last changed its parent, head and limit. */
  changedBy: (number | null)[];
}

/** Every department with its head, by id and regardless of scope: what approvals are routed by. */
export type Chart = ReadonlyMap<number, Unit>;

/** The cache is keyed by a digest of the content, so it is valid for any database or transaction with that digest. */
let lastChart: { digest: string; chart: Chart } = { digest: '', chart: new Map() };

const unitsWithHeads = sql`departments unit left join people head on head.id = unit.head_id and head.active`;

/** Nearly every request for payments or hours needs it, so it is fetched and built only when it has changed. */
export async function loadChart(db: Db): Promise<Chart> {
  const known = lastChart;
  const { rows } = await db.execute<{ digest: string; units: Unit[] | null }>(sql`
    select digest, case when digest <> ${known.digest} then (
      select coalesce(json_agg(json_build_object(
        'id', unit.id, 'name', unit.name, 'parentId', parent_id, 'approvalLimit', approval_limit::text,
        'changedBy', jsonb_path_query_array(changed_by, '$.*'),
        'head', case when head.id is not null then json_build_object('id', head.id, 'name', head.name) end)), '[]')
      from ${unitsWithHeads}) end as units
    from (
      select md5(coalesce(string_agg(row(unit.*, head.name)::text, '' order by unit.id), '')) as digest
      from ${unitsWithHeads}) whole`);
  const { digest, units } = only(rows);
  if (!units) return known.chart;
  lastChart = { digest, chart: new Map(units.map((unit) => [unit.id, unit])) };
  return lastChart.chart;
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
