import type { Unpaged } from '../../../contract/lists';
import type { ProjectsQuery } from '../../../contract/projects';
import type { Table } from '../../platform/spreadsheets';
import { presentProject, streamProjects } from '../projects';
import { type Reader, tableOf } from './report';

export async function projectsTable(reader: Reader, query: Unpaged<ProjectsQuery>): Promise<Table> {
  const { actor, company, t } = reader;
  const budget = { kind: 'money', width: 20, unit: company.currency, isShown: 'budgets.read' in actor.grants } as const;

  return tableOf(reader, {
    name: 'audit.list.projects',
    records: await streamProjects(reader, query),
    present: (project) => presentProject(actor, project),
    columns: [
      { title: 'projects.field.name', width: 32, value: ({ name }) => name },
      { title: 'projects.field.code', width: 20, value: ({ code }) => code },
      { title: 'projects.field.status', value: ({ status }) => t(`projects.field.status.${status}`) },
      {
        title: 'projects.field.archived',
        width: 10,
        value: ({ archived }) => t(archived ? 'exports.yes' : 'exports.no'),
      },
      { title: 'projects.field.owner', width: 20, value: ({ owner }) => owner.name },
      { title: 'exports.column.ownerStaffNumber', width: 22, value: ({ owner }) => owner.staffNumber },
      { title: 'exports.column.members', kind: 'number', width: 10, value: ({ memberCount }) => memberCount },
      { title: 'projects.field.startsOn', kind: 'day', value: ({ startsOn }) => startsOn },
      { title: 'projects.field.endsOn', kind: 'day', value: ({ endsOn }) => endsOn },
      { ...budget, title: 'projects.budget', value: ({ budgetTotal }) => budgetTotal },
      { ...budget, title: 'exports.column.committed', value: ({ budgetCommitted }) => budgetCommitted },
      { ...budget, title: 'exports.column.paid', value: ({ budgetPaid }) => budgetPaid },
      { title: 'projects.field.description', width: 48, value: ({ description }) => description },
    ],
  });
}
