import type { AuditEntry, AuditQuery } from '@contract/audit';
import { listLimits } from '@contract/limits';
import { recordTypes } from '@contract/topics';
import { Access, useAccess } from '@umijs/max';
import { DatePicker, Select } from 'antd';
import dayjs from 'dayjs';
import type { ReactElement } from 'react';
import { SearchInput } from '@/components/SearchInput';
import type { UrlList } from '@/hooks/useList';
import { useTranslate } from '@/locales/useTranslate';
import { dayFormat } from '@/widgets/DayInput';
import { PersonSelect } from '@/widgets/PersonSelect';
import { useRecordName } from './useRecordName';

export function AuditFilters({ list }: { list: UrlList<AuditEntry, keyof AuditQuery> }): ReactElement {
  const t = useTranslate();
  const recordNameOf = useRecordName();
  const { canReadPeople } = useAccess();
  const { filters, setFilters } = list;
  const oneRecord = filters.recordId && (list.rows[0] ? recordNameOf(list.rows[0]) : filters.recordId);

  return (
    <>
      <SearchInput
        placeholder={t('audit.search')}
        maxLength={listLimits.searchLength}
        value={filters.q}
        onSearch={(q) => setFilters({ q })}
      />
      <Access accessible={canReadPeople}>
        <PersonSelect
          includeDeactivated
          aria-label={t('audit.author')}
          placeholder={t('audit.author')}
          value={Number(filters.authorId) || null}
          onChange={(authorId) => setFilters({ authorId })}
        />
      </Access>
      <Select
        allowClear
        aria-label={t('audit.record')}
        placeholder={t('audit.record')}
        options={recordTypes.map((value) => ({ value, label: t(`audit.recordType.${value}`) }))}
        labelRender={({ label }) => (oneRecord ? `${label}: ${oneRecord}` : label)}
        value={filters.recordType}
        onChange={(recordType) => setFilters({ recordType, recordId: null })}
      />
      <DatePicker.RangePicker
        allowEmpty
        aria-label={t('audit.at')}
        value={[filters.from ? dayjs(filters.from) : null, filters.to ? dayjs(filters.to) : null]}
        onChange={(range) => setFilters({ from: range?.[0]?.format(dayFormat), to: range?.[1]?.format(dayFormat) })}
      />
    </>
  );
}
