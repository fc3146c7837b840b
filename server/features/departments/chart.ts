import { and, eq } from 'drizzle-orm';
import type { Reference } from '../../../contract/fields';
import type { Db } from '../../platform/database/open';
import { departments } from '../department-tree';
import { people } from '../people';

export interface Unit extends Reference {
  parentId: number | null;
  approvalLimit: string | null;
  /** Null for a vacancy, or a head who is deactivated. */
  head: Reference | null;
}

/** Every department with its head, by id and regardless of scope: what approvals are routed by. */
export type Chart = ReadonlyMap<number, Unit>;

export async function loadChart(db: Db): Promise<Chart> {
  const { id, name, parentId, approvalLimit } = departments;
  const units = await db
    .select({ id, name, parentId, approvalLimit, head: { id: people.id, name: people.name } })
    .from(departments)
    .leftJoin(people, and(eq(people.id, departments.headId), eq(people.active, true)));
  return new Map(units.map((unit) => [unit.id, unit]));
}

/** From a person's department upward, the departments that have a head other than that person. */
export function* headsAbove(
  chart: Chart,
  personId: number,
  departmentId: number | null,
): Generator<Unit & { head: Reference }> {
  const unitOf = (id: number | null): Unit | undefined => (id === null ? undefined : chart.get(id));
  for (let unit = unitOf(departmentId); unit; unit = unitOf(unit.parentId)) {
    if (unit.head && unit.head.id !== personId) yield { ...unit, head: unit.head };
  }
}
