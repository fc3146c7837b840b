import type { DemoDepartment } from './departments';
import type { DemoPerson } from './people';
import { between, chance, random } from './random';

/** Hours for each week of the demo's calendar. */
export type Workload = number[];

const peoplePerOverworked = 30;

/** Overtime builds up for some weeks towards a deadline, and then stops. */
function generateCrunches(weekCount: number): Workload {
  const overtime: Workload = Array(weekCount).fill(0);
  const isHectic = chance(0.5);
  for (let deadline = random.integer(3, 30); deadline < weekCount + 4; deadline += random.integer(14, 34)) {
    const [length, peak] = [random.integer(3, 8), isHectic ? between(20, 38) : between(6, 16)];
    for (let week = Math.max(0, deadline - length); week < Math.min(deadline, weekCount); week++) {
      overtime[week] = peak * (1 - (0.7 * (deadline - 1 - week)) / length);
    }
  }
  return overtime;
}

/** By department. Each has crunches of its own, and feels those of the one above it. */
export function generateOvertime(departments: DemoDepartment[], weekCount: number): Map<number | null, Workload> {
  const overtime = new Map<number | null, Workload>();
  for (const { id, parentId } of departments) {
    const above = overtime.get(parentId) ?? [];
    overtime.set(
      id,
      generateCrunches(weekCount).map((hours, week) => Math.max(hours, 0.6 * (above[week] ?? 0))),
    );
  }
  return overtime;
}

/** Months of overwork that get worse as they go. For about half of these people, the last spell isn't over. */
function addOverwork(workload: Workload): void {
  const lastEnd = workload.length - (chance(0.5) ? 0 : random.integer(4, 25));
  for (let end = lastEnd; end > 0; end -= random.integer(35, 55)) {
    const [length, peak] = [random.integer(8, 18), between(74, 92)];
    for (let week = Math.max(0, end - length); week < end; week++) {
      workload[week] = peak - ((peak - 58) * (end - 1 - week)) / length + between(-2, 2);
    }
  }
}

/** What a person would work in each week, were there no holidays and no leave. */
export function generateWorkload({ id, headsDepartment }: DemoPerson, teamOvertime: Workload): Workload {
  const habit = chance(0.04) ? between(22, 32) : between(37, 43) + (headsDepartment ? 4 : 0);
  const involvement = between(0.4, 1.15);
  const workload = teamOvertime.map((overtime) => habit + overtime * involvement + between(-1.5, 2.5));
  if (id % peoplePerOverworked === 0) addOverwork(workload);
  return workload;
}
