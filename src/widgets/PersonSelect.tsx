import { useDebounce } from 'ahooks';
import { Select, type SelectProps } from 'antd';
import { type ReactElement, useState } from 'react';
import { useLiveData } from '@/hooks/useLiveData';
import { api } from '@/services/api';

interface PersonSelectProps extends Pick<SelectProps, 'id' | 'placeholder' | 'aria-label'> {
  value?: number | null;
  onChange?: (id: number | null) => void;
}

export function PersonSelect({ value, onChange, ...selectProps }: PersonSelectProps): ReactElement {
  const [typed, setTyped] = useState('');
  const q = useDebounce(typed, { wait: 250 });
  const found = useLiveData(() => api('GET /people', { query: { q } }), { key: q, topics: ['people'] });
  const chosen = useLiveData(async () => (value ? api('GET /people/:id', { params: { id: value } }) : null), {
    key: value,
    topics: ['people'],
  });

  return (
    <Select<number | undefined>
      {...selectProps}
      allowClear
      popupMatchSelectWidth={300}
      showSearch={{ filterOption: false, onSearch: setTyped }}
      loading={found.isLoading}
      options={found.data?.items.map(({ id, name, staffNumber, department }) => ({
        value: id,
        label: [name, staffNumber, department?.name].filter(Boolean).join(' · '),
      }))}
      labelRender={() => chosen.data?.name}
      value={value ?? undefined}
      onChange={(id) => onChange?.(id ?? null)}
    />
  );
}
