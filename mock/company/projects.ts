import { type BudgetCategory, budgetCategories, type ProjectStatus } from '../../contract/choices';
import { demoAccounts } from './accounts';
import { daysBefore } from './calendar';
import type { DemoPerson } from './people';
import { chance, pick, random } from './random';
import type { Vocabulary } from './vocabulary';

export interface DemoBudgetLine {
  title: string;
  category: BudgetCategory;
  amount: string;
  dueOn: string | null;
  tags: string[];
  locked: boolean;
}

export interface DemoProject {
  id: number;
  code: string;
  name: string;
  status: ProjectStatus;
  archived: boolean;
  startsOn: string;
  endsOn: string;
  ownerId: number;
  memberIds: number[];
  lines: DemoBudgetLine[];
}

const peoplePerProject = 10;

function generateLines(today: Date, { lineTitles, tags }: Vocabulary): DemoBudgetLine[] {
  return budgetCategories
    .filter((_, index) => index < 3 || chance(0.6))
    .map((category, index) => ({
      title: pick(lineTitles[category]),
      category,
      amount: `${random.integer(20, 600) * 500}.00`,
      dueOn: chance(0.7) ? daysBefore(today, random.integer(-240, 30)) : null,
      tags: tags.filter(() => chance(0.15)),
      locked: index === 0 && chance(0.5),
    }));
}

function generateSchedule(status: ProjectStatus, today: Date): Pick<DemoProject, 'startsOn' | 'endsOn'> {
  const startedDaysAgo = status === 'planned' ? random.integer(-90, -10) : random.integer(750, 1100);
  const endedDaysAgo = status === 'completed' ? random.integer(20, 200) : random.integer(-500, -120);
  return { startsOn: daysBefore(today, startedDaysAgo), endsOn: daysBefore(today, endedDaysAgo) };
}

/**
 * Everybody is on two active projects or more. The first belongs to the demo's department head, the second to its
 * employee, and all demo accounts are on both.
 */
export function generateProjects(staff: DemoPerson[], today: Date, vocabulary: Vocabulary): DemoProject[] {
  const heads = staff.filter(({ headsDepartment }) => headsDepartment);
  const firstOwners = [heads[0], staff.find(({ role }) => role === 'employee')];
  const projects = Array.from(
    { length: Math.max(3, Math.ceil(staff.length / peoplePerProject)) },
    (_, index): DemoProject => {
      const status =
        index < 3 || chance(0.65) ? 'active' : pick(['planned', 'onHold', 'completed', 'completed'] as const);
      return {
        id: index + 1,
        code: `custom_${random.string('abcdefghjkmnpqrstuvwxyz', 3)}${index.toString(36).padStart(3, '0')}`,
        name: vocabulary.projectName(),
        status,
        archived: status === 'completed' && chance(0.5),
        ...generateSchedule(status, today),
        ownerId: (firstOwners[index] ?? pick(heads)).id,
        memberIds: [],
        lines: generateLines(today, vocabulary),
      };
    },
  );

  const active = projects.filter(({ status }) => status === 'active');
  for (const [index, { id }] of staff.entries()) {
    const first = index < demoAccounts.length ? 0 : random.integer(0, active.length - 1);
    const chosen = [active[first], active[(first + 1) % active.length], chance(0.5) ? pick(projects) : undefined];
    for (const project of new Set(chosen)) project?.memberIds.push(id);
  }
  return projects;
}
