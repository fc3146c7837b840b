import { listLimits } from '@contract/limits';
import type { PeopleQuery, Person } from '@contract/people';
import { Access, useAccess } from '@umijs/max';
import { Select } from 'antd';
import type { ReactElement } from 'react';
import { SearchInput } from '@/components/SearchInput';
import type { UrlList } from '@/hooks/useList';
import type { UrlState } from '@/hooks/useUrlState';
import { useTranslate } from '@/locales/useTranslate';
import { DepartmentSelect } from '@/widgets/DepartmentSelect';
import { useRoleOptions } from './useRoleOptions';

type Filter = keyof PeopleQuery;

const statuses = ['active', 'deactivated', 'all'] as const;

/** The page starts with those who still work here; the API, with everybody. */
export function toPeopleQuery({ status = 'active', ...others }: UrlState<Filter>): UrlState<Filter> {
  return status === 'all' ? others : { ...others, status };
}

export function PeopleFilters({ list: { filters, setFilters } }: { list: UrlList<Person, Filter> }): ReactElement {
  const t = useTranslate();
  const access = useAccess();
  const roles = useRoleOptions();

  return (
    <>
      <SearchInput
        placeholder={t(access.canSeeMobiles ? 'people.search.withMobile' : 'people.search')}
        maxLength={listLimits.searchLength}
        value={filters.q}
        onSearch={(q) => setFilters({ q })}
      />
      <Access accessible={access.canReadDepartments}>
        <DepartmentSelect
          aria-label={t('people.field.department')}
          placeholder={t('people.field.department')}
          value={Number(filters.departmentId) || null}
          onChange={(departmentId) => setFilters({ departmentId })}
        />
      </Access>
      <Access accessible={access.canAssignRoles}>
        <Select
          allowClear
          aria-label={t('people.role')}
          placeholder={t('people.role')}
          options={roles.map(({ value, label }) => ({ value, label }))}
          value={(roles.length > 0 && Number(filters.roleId)) || undefined}
          onChange={(roleId) => setFilters({ roleId })}
        />
      </Access>
      <Select
        aria-label={t('people.field.active')}
        options={statuses.map((value) => ({ value, label: t(`people.status.${value}`) }))}
        value={filters.status ?? 'active'}
        onChange={(status) => setFilters({ status: status === 'active' ? null : status })}
      />
    </>
  );
}
