import { words } from '../../../contract/language';
import type { Unpaged } from '../../../contract/lists';
import type { ProjectsQuery } from '../../../contract/projects';
import type { Table } from '../../platform/spreadsheets';
import { presentProject, streamProjects } from '../projects';
import { projectStatusLabels } from './labels';
import { type Reader, tableOf } from './report';
import { titles } from './titles';

const [yes, no] = [words('Yes', '是'), words('No', '否')];

export async function projectsTable(reader: Reader, query: Unpaged<ProjectsQuery>): Promise<Table> {
  const { actor, company, say } = reader;
  const budget = { kind: 'money', width: 20, unit: company.currency, isShown: 'budgets.read' in actor.grants } as const;

  return tableOf(reader, {
    name: words('Projects', '项目'),
    records: await streamProjects(reader, query),
    present: (project) => presentProject(actor, project),
    columns: [
      { title: words('Name', '名称'), width: 32, value: ({ name }) => name },
      { title: words('Code', '编号'), width: 20, value: ({ code }) => code },
      { title: titles.status, value: ({ status }) => say(projectStatusLabels[status]) },
      { title: words('Archived', '已归档'), width: 10, value: ({ archived }) => say(archived ? yes : no) },
      { title: words('Owner', '负责人'), width: 20, value: ({ owner }) => owner.name },
      { title: words('Owner’s staff number', '负责人工号'), width: 22, value: ({ owner }) => owner.staffNumber },
      { title: words('Members', '成员数'), kind: 'number', width: 10, value: ({ memberCount }) => memberCount },
      { title: words('Starts on', '开始日期'), kind: 'day', value: ({ startsOn }) => startsOn },
      { title: words('Ends on', '结束日期'), kind: 'day', value: ({ endsOn }) => endsOn },
      { ...budget, title: words('Budget', '预算'), value: ({ budgetTotal }) => budgetTotal },
      { ...budget, title: words('Committed', '已占用'), value: ({ budgetCommitted }) => budgetCommitted },
      { ...budget, title: words('Paid', '已支付'), value: ({ budgetPaid }) => budgetPaid },
      { title: words('Description', '说明'), width: 48, value: ({ description }) => description },
    ],
  });
}
