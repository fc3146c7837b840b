import type { AuditEntry, AuditQuery } from '@contract/audit';
import { recordTypes } from '@contract/topics';
import { useAccess } from '@umijs/max';
import { DatePicker, Select } from 'antd';
import dayjs from 'dayjs';
import type { FilterField } from '@/components/ListTable';
import { useFilterFields } from '@/hooks/useFilterFields';
import type { UrlList } from '@/hooks/useList';
import { useTranslate } from '@/locales/useTranslate';
import { dayFormat } from '@/widgets/DayInput';
import { PersonSelect } from '@/widgets/PersonSelect';
import { useRecordName } from './useRecordName';

export function useAuditFilters(list: UrlList<AuditEntry, keyof AuditQuery>): FilterField[] {
  const t = useTranslate();
  const recordNameOf = useRecordName();
  const { canReadPeople } = useAccess();
  const field = useFilterFields(list);
  const { filters, setFilters } = list;
  const oneRecord = filters.recordId && (list.rows[0] ? recordNameOf(list.rows[0]) : filters.recordId);

  return [
    field.search(t('audit.search')),
    canReadPeople && field.record('authorId', t('audit.author'), PersonSelect, { includeDeactivated: true }),
    {
      name: 'recordType',
      label: t('audit.record'),
      isSet: Boolean(filters.recordType),
      control: (
        <Select
          allowClear
          popupMatchSelectWidth={false}
          placeholder={t('list.any')}
          options={recordTypes.map((value) => ({ value, label: t(`audit.recordType.${value}`) }))}
          labelRender={({ label }) => (oneRecord ? `${label}: ${oneRecord}` : label)}
          value={filters.recordType}
          onChange={(recordType) => setFilters({ recordType, recordId: null })}
        />
      ),
    },
    {
      name: 'period',
      label: t('audit.at'),
      isWide: true,
      isSet: Boolean(filters.from || filters.to),
      control: (
        <DatePicker.RangePicker
          allowEmpty
          aria-label={t('audit.at')}
          value={[filters.from ? dayjs(filters.from) : null, filters.to ? dayjs(filters.to) : null]}
          onChange={(range) => setFilters({ from: range?.[0]?.format(dayFormat), to: range?.[1]?.format(dayFormat) })}
        />
      ),
    },
  ].filter((each) => each !== false);
}
