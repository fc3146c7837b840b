import type { Project } from '@contract/projects';
import type { ReactElement } from 'react';
import { type RowSource, type SingleTableSelectProps, TableSelect } from '@/components/TableSelect';
import { useTranslate } from '@/locales/useTranslate';
import { api } from '@/services/api';
import { lookUpInParts } from './lookUpInParts';

interface ProjectSelectProps extends Omit<SingleTableSelectProps<Project, number>, 'source' | 'modal'> {
  includeArchived?: boolean;
}

export function ProjectSelect({ includeArchived, ...selectProps }: ProjectSelectProps): ReactElement {
  const t = useTranslate();
  const filter = includeArchived ? {} : { archived: 'false' };
  const source: RowSource<Project, number> = {
    columns: [
      { key: 'name', title: t('projects.field.name'), render: ({ name }) => name },
      { key: 'code', title: t('projects.field.code'), render: ({ code }) => code },
      { key: 'owner', title: t('projects.field.owner'), width: '24%', render: ({ owner }) => owner.name },
    ],
    keyOf: ({ id }) => id,
    labelOf: ({ name, code }) => `${name} (${code})`,
    filter,
    load: (request) => api('GET /projects', { query: { ...request, ...filter } }),
    lookUp: (ids) => lookUpInParts(ids, (query) => api('GET /projects', { query })),
  };
  return <TableSelect {...selectProps} source={source} />;
}
