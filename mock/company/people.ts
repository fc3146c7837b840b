import type { BuiltInRole } from '../../contract/permissions';
import { sortKeyOf } from '../../server/platform/search-text';
import { demoAccounts } from './accounts';
import { daysBefore } from './calendar';
import type { DemoDepartment } from './departments';
import { chance, pick, random } from './random';
import type { Vocabulary } from './vocabulary';

export interface DemoPerson {
  id: number;
  name: string;
  staffNumber: string;
  mobile: string;
  email: string;
  title: string;
  grade: number;
  hiredOn: string;
  active: boolean;
  departmentId: number;
  headsDepartment: boolean;
  role: BuiltInRole;
}

interface Post {
  department: DemoDepartment;
  role: BuiltInRole;
  headsDepartment: boolean;
}

/**
 * The demo accounts first, then a head for each department that lacks one, then everybody else. The demo's head also leads
 * the employee's team, and so approves what the employee asks for.
 */
function generatePosts(headCount: number, departments: DemoDepartment[], { accountDepartments }: Vocabulary): Post[] {
  const accounts = demoAccounts.flatMap(({ role }) =>
    departments
      .filter(({ name }) => name === accountDepartments[role])
      .map((department) => ({ department, role, headsDepartment: role === 'departmentHead' })),
  );
  const heads = departments
    .filter(({ name }) => name !== accountDepartments.departmentHead && name !== accountDepartments.employee)
    .map((department): Post => ({ department, role: 'departmentHead', headsDepartment: true }))
    .slice(0, Math.floor((headCount - accounts.length) / 3));
  const staff = Array.from(
    { length: headCount - accounts.length - heads.length },
    (): Post => ({ department: pick(departments), role: 'employee', headsDepartment: false }),
  );
  return [...accounts, ...heads, ...staff];
}

function generateName(earlier: DemoPerson[], vocabulary: Vocabulary): string {
  // Namesakes are what people pickers must cope with.
  if (earlier.length % 20 === 19) return pick(earlier).name;
  return vocabulary.personName();
}

export function generatePeople(
  headCount: number,
  departments: DemoDepartment[],
  today: Date,
  vocabulary: Vocabulary,
): DemoPerson[] {
  const people: DemoPerson[] = [];
  for (const { department, role, headsDepartment } of generatePosts(headCount, departments, vocabulary)) {
    const id = people.length + 1;
    const name = generateName(people, vocabulary);
    const isEssential = id <= demoAccounts.length || headsDepartment;
    people.push({
      id,
      name,
      staffNumber: String(id).padStart(5, '0'),
      mobile: `+86138${String(id).padStart(8, '0')}`,
      email: `${sortKeyOf(name).replaceAll(' ', '')}${id}@example.com`,
      title: headsDepartment ? vocabulary.headTitle(department.name) : pick(department.titles),
      grade: headsDepartment ? random.integer(8, 12) : random.integer(1, 8),
      hiredOn: daysBefore(today, random.integer(isEssential ? 800 : 10, 3650)),
      active: isEssential || chance(0.96),
      departmentId: department.id,
      headsDepartment,
      role,
    });
  }
  return people;
}
