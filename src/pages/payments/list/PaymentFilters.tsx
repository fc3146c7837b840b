import { paymentStatuses } from '@contract/choices';
import { listLimits } from '@contract/limits';
import { Access, useAccess } from '@umijs/max';
import { Checkbox, Flex, Select } from 'antd';
import type { ReactElement } from 'react';
import { SearchInput } from '@/components/SearchInput';
import { useTranslate } from '@/locales/useTranslate';
import { DepartmentSelect } from '@/widgets/DepartmentSelect';
import { PersonSelect } from '@/widgets/PersonSelect';
import { ProjectSelect } from '@/widgets/ProjectSelect';
import type { PaymentUrlList } from './types';

export function PaymentFilters({ list: { filters, setFilters } }: { list: PaymentUrlList }): ReactElement {
  const t = useTranslate();
  const { canReadPeople, canReadProjects, canReadDepartments, canReadOthersPayments, canSeeExceptions } = useAccess();
  const showsOthers = canReadOthersPayments && filters.view !== 'mine';

  return (
    <>
      <SearchInput
        placeholder={t('paymentList.search')}
        maxLength={listLimits.searchLength}
        value={filters.q}
        onSearch={(q) => setFilters({ q })}
      />
      <Select
        allowClear
        aria-label={t('payments.field.status')}
        placeholder={t('payments.field.status')}
        options={paymentStatuses.map((value) => ({ value, label: t(`payments.field.status.${value}`) }))}
        value={filters.status}
        onChange={(status) => setFilters({ status })}
      />
      <Access accessible={canReadProjects}>
        <ProjectSelect
          includeArchived
          aria-label={t('payments.field.project')}
          placeholder={t('payments.field.project')}
          value={Number(filters.projectId) || null}
          onChange={(projectId) => setFilters({ projectId })}
        />
      </Access>
      <Access accessible={canReadPeople && showsOthers}>
        <PersonSelect
          includeDeactivated
          aria-label={t('paymentList.requester')}
          placeholder={t('paymentList.requester')}
          value={Number(filters.requesterId) || null}
          onChange={(requesterId) => setFilters({ requesterId })}
        />
      </Access>
      <Access accessible={canReadDepartments && showsOthers}>
        <DepartmentSelect
          allowClear
          aria-label={t('payments.field.department')}
          placeholder={t('payments.field.department')}
          value={Number(filters.departmentId) || null}
          onChange={(departmentId) => setFilters({ departmentId })}
        />
      </Access>
      <Access accessible={canSeeExceptions}>
        <Flex align="center">
          <Checkbox
            checked={filters.exceptions === 'any'}
            onChange={({ target }) => setFilters({ exceptions: target.checked ? 'any' : null })}
          >
            {t('paymentList.exceptions')}
          </Checkbox>
        </Flex>
      </Access>
      <Flex align="center">
        <Checkbox
          checked={filters.group === 'project'}
          onChange={({ target }) => setFilters({ group: target.checked ? 'project' : null })}
        >
          {t('paymentList.group')}
        </Checkbox>
      </Flex>
    </>
  );
}
