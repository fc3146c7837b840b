import { and, eq, isNull, lte, or, sql } from 'drizzle-orm';
import type { Heatmap } from '../../../contract/hours';
import { weekOf, weeksOfYear } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import { inScope } from '../../platform/access/scope';
import { isAnyOf } from '../../platform/database/sql';
import { departments, findWithAllBelow } from '../department-tree';
import { people } from '../people';

/** Reads the weekly sums, never the entries. */
export async function readHeatmap(
  { db, actor }: Context,
  year: number,
  departmentId: number | undefined,
): Promise<Heatmap> {
  const weeks = weeksOfYear(year);
  const [first, last] = [weekOf(`${year}-01-04`), weekOf(`${year}-12-28`)];
  const rows = await db
    .select({
      id: people.id,
      name: people.name,
      staffNumber: people.staffNumber,
      department: departments.name,
      spellings: people.searchText,
      isExpected: sql<boolean>`${and(eq(people.active, true), or(isNull(people.hiredOn), lte(people.hiredOn, last.end)))}`,
      // JSON, which Node.js parses far faster than the driver parses arrays.
      sums: sql<[number[], number[]] | [null, null]>`(
        select json_build_array(array_agg((week_start - ${first.start}::date) / 7), array_agg(minutes))
        from timesheets
        where person_id = ${people.id} and week_start between ${first.start} and ${last.start} and minutes > 0)`,
    })
    .from(people)
    .leftJoin(departments, eq(departments.id, people.departmentId))
    .where(
      and(
        inScope(actor, 'hours.read', { personId: people.id, departmentId: people.departmentId }),
        departmentId ? isAnyOf(people.departmentId, await findWithAllBelow(db, [departmentId])) : undefined,
      ),
    )
    .orderBy(people.sortName, people.id);

  const shown = rows.flatMap(({ isExpected, sums: [weekIndexes, amounts], ...person }) => {
    if (!weekIndexes && !isExpected) return [];
    const minutes = weeks.map(() => 0);
    for (const [position, weekIndex] of (weekIndexes ?? []).entries()) minutes[weekIndex] = amounts?.[position] ?? 0;
    return { ...person, minutes };
  });
  return { year, weeks, people: shown };
}
