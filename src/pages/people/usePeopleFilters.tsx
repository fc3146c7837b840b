import type { PeopleQuery, Person } from '@contract/people';
import { useAccess } from '@umijs/max';
import { Select } from 'antd';
import type { ReactElement } from 'react';
import type { FilterField } from '@/components/ListTable';
import { type RecordPickerProps, useFilterFields } from '@/hooks/useFilterFields';
import type { UrlList } from '@/hooks/useList';
import type { UrlState } from '@/hooks/useUrlState';
import { useTranslate } from '@/locales/useTranslate';
import { DepartmentSelect } from '@/widgets/DepartmentSelect';
import { useRoleOptions } from './useRoleOptions';

type Filter = keyof PeopleQuery;

const statuses = ['active', 'deactivated', 'all'] as const;

/** By default the page lists those who still work here, while the API lists everybody. */
export function toPeopleQuery({ status = 'active', ...others }: UrlState<Filter>): UrlState<Filter> {
  return status === 'all' ? others : { ...others, status };
}

function RoleSelect({ value, ...props }: RecordPickerProps): ReactElement {
  const options = useRoleOptions().map((role) => ({ value: role.value, label: role.label }));
  // Until the roles arrive, the value would show as its id.
  return <Select allowClear {...props} options={options} value={options.length > 0 ? value : null} />;
}

export function usePeopleFilters(list: UrlList<Person, Filter>): FilterField[] {
  const t = useTranslate();
  const access = useAccess();
  const field = useFilterFields(list);

  return [
    field.search(t(access.canSeeMobiles ? 'people.search.withMobile' : 'people.search')),
    access.canReadDepartments && field.record('departmentId', t('people.field.department'), DepartmentSelect),
    access.canAssignRoles && field.record('roleId', t('people.role'), RoleSelect),
    field.choice('status', {
      label: t('people.field.active'),
      options: statuses.map((value) => ({ value, label: t(`people.status.${value}`) })),
      defaultValue: 'active',
    }),
  ].filter((each) => each !== false);
}
