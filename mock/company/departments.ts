export interface DemoDepartment {
  id: number;
  name: string;
  parentId: number | null;
  approvalLimit: string | null;
  /** The job titles of its people, its head aside. */
  titles: string[];
}

interface Unit {
  titles?: string[];
  below?: Record<string, Unit>;
}

const chart: Record<string, Unit> = {
  总部: {
    titles: ['行政专员', '总经理助理', 'IT 管理员'],
    below: {
      研发中心: {
        titles: ['软件工程师', '高级软件工程师', '测试工程师', 'Staff Engineer'],
        below: {
          平台研发部: { below: { 基础架构组: { below: { 数据库小组: {}, 网络小组: {} } }, 数据平台组: {} } },
          应用研发部: { below: { 移动端组: { below: { 'iOS 小组': {}, 'Android 小组': {} } }, 'Web 组': {} } },
          质量保障部: { titles: ['测试工程师', '自动化测试工程师'] },
        },
      },
      产品与设计中心: {
        titles: ['产品经理', '用户研究员'],
        below: { 产品部: {}, 设计部: { titles: ['交互设计师', '视觉设计师'] } },
      },
      销售中心: {
        titles: ['客户经理', '售前顾问', '销售运营'],
        below: {
          华东区: { below: { 上海办事处: {}, 杭州办事处: {} } },
          华南区: {},
          International: { titles: ['Account Executive', 'Solutions Consultant'], below: { Europe: {}, Americas: {} } },
        },
      },
      财务部: { titles: ['会计', '出纳', '财务分析师'] },
      人力资源部: { titles: ['招聘专员', 'HRBP', '薪酬专员'] },
    },
  },
};

const peoplePerTeam = 12;

/** The top has no limit; below it, each level's is lower. */
function limitBelow(parent: DemoDepartment | undefined): string | null {
  if (!parent) return null;
  return parent.approvalLimit === null ? '100000.00' : (Number(parent.approvalLimit) / 2.5).toFixed(2);
}

/** Five levels. A large company gets numbered teams under the smallest units, so that none grows beyond belief. */
export function generateDepartments(headCount: number): DemoDepartment[] {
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
    for (const parent of teamParents) add(`${parent.name} ${team} 队`, parent);
  }
  return departments;
}
