import { type BudgetCategory, budgetCategories, type ProjectStatus } from '../../contract/choices';
import { demoAccounts } from './accounts';
import { daysBefore } from './calendar';
import type { DemoPerson } from './people';
import { chance, pick, random } from './random';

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

const subjects = [
  '客户门户',
  '数据仓库',
  '移动办公',
  '智能客服',
  '供应链',
  '会员体系',
  '支付网关',
  '风控平台',
  '官网',
  '知识库',
  '门店系统',
];
const undertakings = ['改版', '二期', '迁移', '性能优化', '试点', '国际化', '合规整改'];
const westernNames = ['Atlas', 'Beacon', 'Cedar', 'Harbor', 'Juniper', 'Meridian', 'Orion'];
const tags = ['一期', '二期', '必需', '待议', '外包', 'CAPEX', 'OPEX'];

const lineTitles: Record<BudgetCategory, string[]> = {
  labour: ['外包开发', '驻场测试'],
  equipment: ['测试设备', '服务器采购'],
  software: ['云服务', '软件许可'],
  services: ['安全评估', '咨询服务'],
  travel: ['客户现场差旅', '调研差旅'],
  marketing: ['发布活动', '线上推广'],
  other: ['团队建设', '机动费用'],
};

const peoplePerProject = 10;

function generateLines(today: Date): DemoBudgetLine[] {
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
export function generateProjects(staff: DemoPerson[], today: Date): DemoProject[] {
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
        name: chance(0.2) ? `Project ${pick(westernNames)}` : pick(subjects) + pick(undertakings),
        status,
        archived: status === 'completed' && chance(0.5),
        ...generateSchedule(status, today),
        ownerId: (firstOwners[index] ?? pick(heads)).id,
        memberIds: [],
        lines: generateLines(today),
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
