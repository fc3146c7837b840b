import { listLimits } from '@contract/limits';
import { Select } from 'antd';
import type { ComponentType } from 'react';
import type { FilterField } from '@/components/ListTable';
import { SearchInput } from '@/components/SearchInput';
import { useTranslate } from '@/locales/useTranslate';
import type { UrlList } from './useList';
import type { UrlChanges } from './useUrlState';

interface Choice {
  label: string;
  options: { value: string; label: string }[];
  /** What an address without this filter means. Without it, the field can be cleared. */
  defaultValue?: string;
}

export interface RecordPickerProps {
  id?: string;
  placeholder: string;
  value: number | null;
  onChange(id: number | null): void;
}

interface FilterFields<Filter> {
  /** The text in `q`. */
  search(placeholder: string): FilterField;
  choice(name: Filter, choice: Choice): FilterField;
  /** The id of a record, such as a person or a department. */
  record<Props>(
    name: Filter,
    label: string,
    Picker: ComponentType<RecordPickerProps & Props>,
    props?: Props,
  ): FilterField;
}

/** Builds the fields of a list's filter form, each tied to one parameter of the address. */
export function useFilterFields<Filter extends string>(list: UrlList<unknown, Filter>): FilterFields<Filter> {
  const t = useTranslate();
  const filters: Record<string, string | undefined> = list.filters;
  const set = (name: string, value: string | number | null | undefined): void =>
    list.setFilters({ [name]: value } as UrlChanges<Filter>);

  return {
    search: (placeholder) => ({
      name: 'q',
      label: t('list.search'),
      isWide: true,
      control: (
        <SearchInput
          placeholder={placeholder}
          maxLength={listLimits.searchLength}
          value={filters.q}
          onSearch={(text) => set('q', text)}
        />
      ),
    }),

    choice: (name, { label, options, defaultValue }) => ({
      name,
      label,
      isSet: name in filters,
      control: (
        <Select
          allowClear={!defaultValue}
          popupMatchSelectWidth={false}
          placeholder={t('list.any')}
          options={options}
          value={filters[name] ?? defaultValue}
          onChange={(value) => set(name, value === defaultValue ? null : value)}
        />
      ),
    }),

    record: (name, label, Picker, props) => ({
      name,
      label,
      isSet: name in filters,
      control: (
        <Picker
          {...(props as NonNullable<typeof props>)}
          placeholder={t('list.any')}
          value={Number(filters[name]) || null}
          onChange={(id) => set(name, id)}
        />
      ),
    }),
  };
}
