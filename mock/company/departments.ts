import type { Unit, Vocabulary } from './vocabulary';

export interface DemoDepartment {
  id: number;
  name: string;
  parentId: number | null;
  approvalLimit: string | null;
  /** The job titles of its people, its head aside. */
  titles: string[];
}

const peoplePerTeam = 12;

/** The top has no limit; below it, each level's is lower. */
function limitBelow(parent: DemoDepartment | undefined): string | null {
  if (!parent) return null;
  return parent.approvalLimit === null ? '100000.00' : (Number(parent.approvalLimit) / 2.5).toFixed(2);
}

/** Five levels. A large company gets numbered teams under the smallest units, so that none grows beyond belief. */
export function generateDepartments(headCount: number, { chart, teamName }: Vocabulary): DemoDepartment[] {
  const departments: DemoDepartment[] = [];
  const teamParents: DemoDepartment[] = [];

  function add(name: string, parent: DemoDepartment | undefined, titles = parent?.titles ?? []): DemoDepartment {
    const department = {
      id: departments.length + 1,
      name,
      parentId: parent?.id ?? null,
      approvalLimit: limitBelow(parent),
      titles,
    };
    departments.push(department);
    return department;
  }

  function addUnits(units: Record<string, Unit>, depth: number, parent?: DemoDepartment): void {
    for (const [name, { titles, below }] of Object.entries(units)) {
      const department = add(name, parent, titles);
      if (below) addUnits(below, depth + 1, department);
      else if (depth < 5) teamParents.push(department);
    }
  }

  addUnits(chart, 1);
  for (let team = 1; departments.length * peoplePerTeam < headCount; team += 1) {
    for (const parent of teamParents) add(teamName(parent.name, team), parent);
  }
  return departments;
}
