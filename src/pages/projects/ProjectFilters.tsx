import { listLimits } from '@contract/limits';
import type { Project, ProjectsQuery } from '@contract/projects';
import { Access, useAccess } from '@umijs/max';
import { Select } from 'antd';
import type { ReactElement } from 'react';
import { SearchInput } from '@/components/SearchInput';
import type { UrlList } from '@/hooks/useList';
import type { UrlState } from '@/hooks/useUrlState';
import { useTranslate } from '@/locales/useTranslate';
import { PersonSelect } from '@/widgets/PersonSelect';
import { StatusSelect } from './StatusSelect';

type Filter = keyof ProjectsQuery;

const archiveViews = ['false', 'true', 'all'] as const;

/** The page starts without the archived projects; the API, with them. */
export function toProjectsQuery({ archived = 'false', ...others }: UrlState<Filter>): UrlState<Filter> {
  return archived === 'all' ? others : { ...others, archived };
}

export function ProjectFilters({ list: { filters, setFilters } }: { list: UrlList<Project, Filter> }): ReactElement {
  const t = useTranslate();
  const { canReadPeople } = useAccess();

  return (
    <>
      <SearchInput
        placeholder={t('projects.search')}
        maxLength={listLimits.searchLength}
        value={filters.q}
        onSearch={(q) => setFilters({ q })}
      />
      <StatusSelect
        allowClear
        aria-label={t('projects.field.status')}
        placeholder={t('projects.field.status')}
        value={filters.status}
        onChange={(status) => setFilters({ status })}
      />
      <Access accessible={canReadPeople}>
        <PersonSelect
          includeDeactivated
          aria-label={t('projects.person')}
          placeholder={t('projects.person')}
          value={Number(filters.personId) || null}
          onChange={(personId) => setFilters({ personId })}
        />
      </Access>
      <Select
        aria-label={t('projects.archive.filter')}
        options={archiveViews.map((value) => ({ value, label: t(`projects.archived.${value}`) }))}
        value={filters.archived ?? 'false'}
        onChange={(archived) => setFilters({ archived: archived === 'false' ? null : archived })}
      />
    </>
  );
}
