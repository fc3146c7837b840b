import { projectStatuses } from '@contract/choices';
import type { Project, ProjectsQuery } from '@contract/projects';
import { useAccess } from '@umijs/max';
import type { FilterField } from '@/components/ListTable';
import { useFilterFields } from '@/hooks/useFilterFields';
import type { UrlList } from '@/hooks/useList';
import type { UrlState } from '@/hooks/useUrlState';
import { useTranslate } from '@/locales/useTranslate';
import { PersonSelect } from '@/widgets/PersonSelect';

type Filter = keyof ProjectsQuery;

const archiveViews = ['false', 'true', 'all'] as const;

/** By default the page leaves archived projects out, while the API lists them. */
export function toProjectsQuery({ archived = 'false', ...others }: UrlState<Filter>): UrlState<Filter> {
  return archived === 'all' ? others : { ...others, archived };
}

export function useProjectFilters(list: UrlList<Project, Filter>): FilterField[] {
  const t = useTranslate();
  const { canReadPeople } = useAccess();
  const field = useFilterFields(list);

  return [
    field.search(t('projects.search')),
    field.choice('status', {
      label: t('projects.field.status'),
      options: projectStatuses.map((value) => ({ value, label: t(`projects.field.status.${value}`) })),
    }),
    canReadPeople && field.record('personId', t('projects.person'), PersonSelect, { includeDeactivated: true }),
    field.choice('archived', {
      label: t('projects.archive.filter'),
      options: archiveViews.map((value) => ({ value, label: t(`projects.archived.${value}`) })),
      defaultValue: 'false',
    }),
  ].filter((each) => each !== false);
}
