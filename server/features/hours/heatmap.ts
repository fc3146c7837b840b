import { and, eq, isNull, lte, or, type SQL, sql } from 'drizzle-orm';
import type { Heatmap } from '../../../contract/hours';
import { weekOf, weeksOfYear } from '../../../contract/weeks';
import type { Context } from '../../platform/access/actor';
import { departments } from '../department-tree';
import { people, withoutMailbox } from '../people';
import { workersReadableBy } from './scope';

const bytesPerSum = 4;

/**
 * A person's weekly sums, each as two 16-bit numbers: the week's index, then its minutes. Null if there are none.
 * Writing and reading a quarter of a million numbers as text would take longer than finding them.
 */
function packedSums(firstStart: string, lastStart: string): SQL<Buffer | null> {
  return sql`(
    select string_agg(int4send((week_start - ${firstStart}::date) / 7 << 16 | minutes), '')
    from timesheets
    where person_id = ${people.id} and week_start between ${firstStart} and ${lastStart} and minutes > 0)`;
}

function unpackSums(sums: Buffer | null, weekCount: number): number[] {
  const minutes = Array<number>(weekCount).fill(0);
  for (let offset = 0; sums && offset < sums.length; offset += bytesPerSum) {
    minutes[sums.readUInt16BE(offset)] = sums.readUInt16BE(offset + 2);
  }
  return minutes;
}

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
      searchText: people.searchText,
      isExpected: sql<boolean>`${and(eq(people.active, true), or(isNull(people.hiredOn), lte(people.hiredOn, last.end)))}`,
      sums: packedSums(first.start, last.start),
    })
    .from(people)
    .leftJoin(departments, eq(departments.id, people.departmentId))
    .where(await workersReadableBy({ db, actor }, departmentId))
    .orderBy(people.sortName, people.id);

  const shown = rows
    .filter(({ isExpected, sums }) => isExpected || sums)
    .map(({ id, name, staffNumber, department, searchText, sums }) => ({
      id,
      name,
      staffNumber,
      department,
      spellings: withoutMailbox(searchText),
      minutes: unpackSums(sums, weeks.length),
    }));
  return { year, weeks, people: shown };
}
